/* The CPU's three kinds of chaos game, and what they have in common. */
#pragma once

#include "backends/cpu/histogram.h"
#include "backends/cpu/private.h"

/* Each kind extends this. */
typedef struct FrondCpuAccumulator FrondCpuAccumulator;
struct FrondCpuAccumulator
{
  FrondAccumulator base;
  FrondPlan plan;
  const FrondKernels *kernels;
  FrondHistograms *histograms;
  void (*advance) (FrondCpuAccumulator *accumulator, double quality, FrondTask *task);
  void (*read) (FrondCpuAccumulator *accumulator, FrondPixel scale, FrondImage **image,
                gboolean last, FrondTask *task);
  void (*clear) (FrondCpuAccumulator *accumulator);
};

/* Each takes @common, which has its back end, plan and kernels, and fills in the rest. */

/* Whole words at a time, for an affine scene. */
FrondCpuAccumulator *frond_affine_chaos_new (FrondCpuAccumulator common, int channel, gsize memory);

/* One map at a time, for any scene. */
FrondCpuAccumulator *frond_flame_chaos_new (FrondCpuAccumulator common, int channel, gsize memory);

/* Points that carry light, for condensation. A failure is left in @task. */
FrondCpuAccumulator *frond_population_new (FrondCpuAccumulator common, gsize memory,
                                           FrondTask *task);
