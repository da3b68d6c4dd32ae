/* The chaos game for any scene, on the CPU. */
#pragma once

#include "cpu/kernels.h"
#include "render/plan.h"

/* @count points at random, with a stream of their own. @count is a power of two, from 4. */
FrondSwarm *frond_swarm_new (int count, FrondRng rng);
void frond_swarm_free (FrondSwarm *swarm);

/* Adds the measure that @flame's points give to @image, which may be NULL, each value times that of
 * @scale. */
void frond_flame_accumulate (const FrondFlame *flame, const FrondPlan *plan,
                             const FrondKernels *kernels, FrondPixel scale, FrondImage **image,
                             FrondTask *task);

/* Fills @points with places where @system's points are drawn, always the same ones. */
void frond_flame_sample (const FrondSystem *system, FrondPoint *points, guint count);

/* Replaces @points by their images under @map; one that has none becomes NaN. They all get the
 * same random numbers, of which @luck is the first, so a line stays on one branch of the map. */
void frond_flame_bend (const FrondMap *map, FrondPoint *points, guint count, double luck);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondSwarm, frond_swarm_free)
