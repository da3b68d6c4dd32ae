#include "kernels/level.h"

const FrondKernels AT_LEVEL (frond_kernels) = {
  G_STRINGIFY (FROND_LEVEL),
  LANES,
  AT_NARROW_LEVEL (frond_chaos_step),
  AT_NARROW_LEVEL (frond_chaos_plot),
  AT_NARROW_LEVEL (frond_copy),
  AT_LEVEL (frond_flame_step),
  AT_LEVEL (frond_flame_look),
  AT_LEVEL (frond_flame_plot),
  AT_LEVEL (frond_flame_bend),
  AT_LEVEL (frond_vary),
  AT_LEVEL (frond_run),
  AT_NARROW_LEVEL (frond_spread),
  AT_NARROW_LEVEL (frond_invert),
  AT_NARROW_LEVEL (frond_warp),
};
