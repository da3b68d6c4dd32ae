#include "backends/cpu/cpu.h"

#include "backends/cpu/private.h"

static const FrondBackendOps ops = {
  .sheet_new = frond_cpu_sheet_new,
  .sheet_free = frond_cpu_sheet_free,
  .read = frond_cpu_read,
  .draw = frond_cpu_draw,
  .warper_new = frond_cpu_warper_new,
  .warper_free = frond_cpu_warper_free,
  .warp_load = frond_cpu_warp_load,
  .warp_draw = frond_cpu_warp_draw,
  .warp_update = frond_cpu_warp_update,
  .warp_read_source = frond_cpu_warp_read_source,
  .warp_read_target = frond_cpu_warp_read_target,
  .trace = frond_cpu_trace,
  .escape = frond_cpu_escape,
  .accumulator_new = frond_cpu_accumulator_new,
  .accumulator_free = frond_cpu_accumulator_free,
  .accumulate = frond_cpu_accumulate,
  .accumulator_read = frond_cpu_accumulator_read,
};

FrondBackend *
frond_cpu_open (GError **error)
{
  const FrondKernels *kernels = frond_cpu_kernels (error);
  if (!kernels)
    return NULL;
  FrondBackend *backend = frond_backend_new (sizeof (FrondCpu), &ops, kernels->name);
  backend->capabilities = FROND_CAN_USE_DOUBLES | FROND_CAN_AIM_POINTS | FROND_CAN_CARRY_LIGHT;
  backend->max_size = G_MAXINT;
  ((FrondCpu *) backend)->kernels = kernels;
  return backend;
}
