/* The picture that a plan draws with: the caller's, or else the built-in one that its scene names.
 */
#pragma once

#include "plan/plan.h"

/* The built-in picture that was drawn last. All zero at first. */
typedef struct
{
  FrondMotif motif;
  GBytes *picture; /* a FrondImage */
} FrondInputCache;

void frond_input_cache_clear (FrondInputCache *cache);

/* Sets @plan's input to @given, or without one to a built-in picture that is sharp enough. */
void frond_input_provide (FrondPlan *plan, const FrondScene *scene, const FrondImage *given,
                          FrondInputCache *cache, FrondTask *task);
