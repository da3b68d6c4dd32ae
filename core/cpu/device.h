/* The CPU as a device for the feedback engine. */
#pragma once

#include "cpu/kernels.h"

typedef struct
{
  FrondDevice device;
  const FrondKernels *kernels;
} FrondCpuDevice;

FrondCpuDevice frond_cpu_device (const FrondKernels *kernels);
