/* Every variation, and what their formulas use. docs/formulas.md describes the words, which the
 * file that includes this defines. */

/* This comes first: flam3's variations are known by their numbers. */
#include "variations/classic.glsl"
#include "variations/field.glsl"
#include "variations/library.glsl"
#include "variations/points.glsl"
#include "variations/subflame.glsl"

#include "variations/families.glsl"
