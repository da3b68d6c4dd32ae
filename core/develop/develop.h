/* From an engine's result to a picture.
 *
 * A picture is linear light with sRGB's primaries, premultiplied by alpha, top row first. Its
 * colour is exactly what the fractal looks like over black, so an opaque render is only the
 * transparent one laid over a colour. */
#pragma once

#include "cpu/kernels.h"
#include "render/plan.h"

/* These two work in place. */
void frond_develop_measure (FrondImage *image, const FrondPlan *plan, const FrondTone *tone,
                            FrondTask *task);
void frond_develop_condensation (FrondImage *image, const FrondTone *tone, FrondTask *task);

/* The set is found on a finer grid. Returns the plan for that grid. */
FrondPlan frond_develop_plan_set (const FrondPlan *plan);

/* Returns the picture of the set, from the @measure of frond_develop_plan_set (@plan). */
FrondImage *frond_develop_set (const FrondImage *measure, const FrondPlan *plan,
                               const FrondTone *tone, FrondTask *task);

/* Flame density wants a finer grid too, with a margin for its filters. */
typedef struct
{
  int fineness; /* bins along a pixel's side */
  int margin;   /* in pixels */
} FrondGrid;

FrondGrid frond_develop_grid (const FrondTone *tone);

/* Returns the plan for that grid, which is coarser than the tone asks if memory is short. */
FrondPlan frond_develop_plan_flame (const FrondPlan *plan, const FrondTone *tone,
                                    const FrondTask *task, FrondGrid *grid);

/* Returns the picture, and spoils @measure. Its light can pass 1. */
FrondImage *frond_develop_flame (FrondImage *measure, const FrondPlan *plan, FrondGrid grid,
                                 const FrondTone *tone, const FrondKernels *kernels,
                                 FrondTask *task);

void frond_develop_glow (FrondImage *picture, const FrondTone *tone, FrondTask *task);
