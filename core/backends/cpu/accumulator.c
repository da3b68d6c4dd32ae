#include "backends/cpu/accumulator.h"

FrondAccumulator *
frond_cpu_accumulator_new (FrondBackend *backend, const FrondPlan *plan, int channel, gsize memory,
                           FrondTask *task)
{
  const FrondCpuAccumulator common = { { backend }, *plan, frond_cpu_get_kernels (backend) };
  if (plan->kind == FROND_PLAN_CONDENSATION)
    return &frond_population_new (common, memory, task)->base;
  if (plan->system->is_flame)
    return &frond_flame_chaos_new (common, channel, memory)->base;
  return &frond_affine_chaos_new (common, channel, memory)->base;
}

void
frond_cpu_accumulator_free (FrondAccumulator *accumulator)
{
  FrondCpuAccumulator *self = (FrondCpuAccumulator *) accumulator;
  self->clear (self);
  frond_histograms_free (self->histograms);
  g_free (self);
}

void
frond_cpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task)
{
  FrondCpuAccumulator *self = (FrondCpuAccumulator *) accumulator;
  if (frond_task_ok (task))
    self->advance (self, quality, task);
}

void
frond_cpu_accumulator_read (FrondAccumulator *accumulator, FrondPixel scale, FrondImage **image,
                            gboolean last, FrondTask *task)
{
  FrondCpuAccumulator *self = (FrondCpuAccumulator *) accumulator;
  if (frond_task_ok (task))
    self->read (self, scale, image, last, task);
}
