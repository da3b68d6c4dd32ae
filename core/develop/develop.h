/* From an engine's result to a picture.
 *
 * A picture is linear light with sRGB's primaries, premultiplied by alpha, top row first. Its
 * colour is exactly what the fractal looks like over black, so an opaque render is only the
 * transparent one laid over a colour. */
#pragma once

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
