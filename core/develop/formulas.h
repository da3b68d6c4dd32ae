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
