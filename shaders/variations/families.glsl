/* The families of variations that are compiled when a scene uses them. */

#include "variations/helpers.glsl"
