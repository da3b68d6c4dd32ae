/* From an engine's result to a picture.
 *
 * A picture is linear light with sRGB's primaries, premultiplied by alpha, top row first. Its
 * colour is exactly what the fractal looks like over black, so an opaque render is only the
 * transparent one laid over a colour. */
#pragma once

#include "kernels/kernels.h"
#include "plan/exposure.h"

/* These two work in place. */
void frond_develop_measure (FrondImage *image, const FrondPlan *plan, const FrondTone *tone,
                            FrondTask *task);
void frond_develop_condensation (FrondImage *image, const FrondPlan *plan, const FrondTone *tone,
                                 FrondTask *task);

/* So does this, for opaque copies. They lie on one another as sRGB values. If they are to be laid
 * on a background in that way too, @encoded gives the light that they have over black. */
void frond_develop_opaque (FrondImage *image, gboolean encoded, FrondTask *task);

/* The set is found on a finer grid. Returns the plan for that grid. */
FrondPlan frond_develop_plan_set (const FrondPlan *plan);

/* The geometric mean of what @measure's cells hold, over the measure, with @size by @size of them
 * taken as one. */
double frond_develop_typical_mass (const FrondImage *measure, const FrondSystem *system, int size);

/* Returns the picture of the set, from the @measure of frond_develop_plan_set (@plan). */
FrondImage *frond_develop_set (const FrondImage *measure, double typical_mass,
                               const FrondPlan *plan, const FrondTone *tone, FrondTask *task);

/* Returns the picture of escape @levels, which may be a whole number of times finer than @plan. */
FrondImage *frond_develop_escape (const FrondImage *levels, const FrondPlan *plan, FrondTask *task);

/* Flame density wants a finer grid too, with a margin for its filters. */
FrondGrid frond_develop_grid (const FrondTone *tone);

/* Whether flame density needs only flam3's steps, with the factors of frond_exposure_get(). */
gboolean frond_develop_is_plain (const FrondTone *tone);

/* Returns the picture, and spoils @measure. Its light can pass 1, and unless the tone is plain, its
 * alpha too. */
FrondImage *frond_develop_flame (FrondImage *measure, const FrondPlan *plan, FrondGrid grid,
                                 const FrondTone *tone, const FrondKernels *kernels,
                                 FrondTask *task);
