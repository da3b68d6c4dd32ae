/* The chaos game on the GPU, after Green. Particles go back and forth between two buffers by
 * transform feedback, and each step adds them as points to a histogram.
 *
 * The samples are one endless sequence: step by step, and within a step particle by particle, which
 * is the order in which OpenGL blends them. All else that happens goes by the place in that
 * sequence, so the sums do not depend on where it was interrupted. */
#pragma once

#include "backends/gl/histogram.h"
#include "plan/plan.h"

typedef struct FrondParticles FrondParticles;

/* It copies @plan, and borrows @flame and @histogram, which has the plan's size. */
FrondParticles *frond_particles_new (const FrondFlame *flame, const FrondPlan *plan,
                                     FrondGpuHistogram *histogram, FrondTask *task);
/* The context need not be current. */
void frond_particles_free (FrondParticles *self);

/* Goes on until @n_samples have been drawn in all. */
void frond_particles_advance (FrondParticles *self, guint64 n_samples, FrondTask *task);
