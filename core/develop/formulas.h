/* The formulas of flame density, which the GPU shares, as C. */
#pragma once

#include <math.h>

#include "base/image.h"

#define IN_C
#define SHARED static inline
#define vec4 FrondPixel
#include "density.glsl"
#undef vec4
#undef SHARED
#undef IN_C

static inline float
frond_pixel_luma (FrondPixel pixel)
{
  return 0.299F * pixel[0] + 0.588F * pixel[1] + 0.113F * pixel[2];
}
