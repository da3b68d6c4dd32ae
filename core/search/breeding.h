/* Mutating chosen traits of a scene, and crossing two scenes. The same seed gives the same child.
 */
#pragma once

#include "scene/scene.h"

typedef enum
{
  FROND_TRAIT_SHAPE = 1 << 0, /* the affine maps */
  FROND_TRAIT_VARIATIONS = 1 << 1,
  FROND_TRAIT_COLORS = 1 << 2,
  FROND_ALL_TRAITS = (1 << 3) - 1,
} FrondTraits;

/* In the order of the bits. */
extern const FrondChoice frond_trait_choices[];

/* @text is names with commas between them. */
gboolean frond_traits_parse (const char *text, FrondTraits *traits, GError **error);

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
