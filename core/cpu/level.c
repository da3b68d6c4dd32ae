#include "cpu/level.h"

const FrondKernels AT_LEVEL (frond_kernels) = {
  G_STRINGIFY (FROND_LEVEL),
  AT_LEVEL (frond_chaos_step),
  AT_LEVEL (frond_chaos_plot),
  AT_LEVEL (frond_copy),
};
