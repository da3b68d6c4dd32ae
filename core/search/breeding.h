/* Mutating chosen traits of a scene, and crossing two scenes. The same seed gives the same child.
 */
#pragma once

#include "scene/scene.h"
#include "search/traits.h"

typedef struct
{
  guint64 seed;
  FrondTraits traits;        /* that may change */
  double amount;             /* from 0, no change, to 1 */
  const FrondScene *partner; /* that the changes come from, or NULL for changes by lot */
} FrondBreeding;

/* A child that looks unlike @scene, as far as the amount asks, and is framed and exposed as that
 * is. Fails if either parent does not converge. */
FrondScene *frond_breed (const FrondScene *scene, FrondBreeding breeding, GError **error);
