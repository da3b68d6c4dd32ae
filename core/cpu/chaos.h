/* The measure accumulator for affine scenes: random iteration of whole words into a histogram. */
#pragma once

#include "cpu/kernels.h"
#include "render/plan.h"

/* Adds the measure of @lane to @image, which may be NULL, each value times that of @scale. */
void frond_chaos_accumulate (const FrondPlan *plan, int lane, const FrondKernels *kernels,
                             FrondPixel scale, FrondImage **image, FrondTask *task);
