/* The index of each classic variation as a constant, so that the compiler checks code that names
 * one. Only the core has the shaders on its include path. */
#pragma once

#define FROND_KIND(name) FROND_KIND_##name

enum
{
#define VARIATION(name, ...) FROND_KIND_##name,
#include "variations/classic.glsl"
#undef VARIATION
  FROND_N_CLASSIC_KINDS
};
