/* Nonlinear feedback on the CPU. It has inverses, but no meshes. */
#pragma once

#include "cpu/kernels.h"

FrondWarper *frond_cpu_warper_new (const FrondKernels *kernels);

/* Replaces @points of the plane by where they come from on one branch. @areas, if not NULL, gets
 * the ratio of an area there to its image. */
void frond_warp_invert (const FrondWarp *warp, int branch, FrondPoint *points, double *areas,
                        guint count);
