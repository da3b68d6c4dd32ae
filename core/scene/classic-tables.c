/* The classic formulas and their functions as plain text, with the macros expanded. */
#include "scene/variations.h"

#include "variations/classic-macros.glsl"

#define R(value) (value)
#define pick(condition, yes, no) ((condition) ? (yes) : (no))
#define QUOTE(...) #__VA_ARGS__

#define VARIATION(name, traits, parameters, ...) QUOTE (__VA_ARGS__),
const char *const frond_classic_formulas[] = {
#include "variations/classic.glsl"
};

#define FUNCTION(type, name, parameters, ...) { #type, #name, #parameters, QUOTE (__VA_ARGS__) },
const FrondFunction frond_classic_functions[] = {
#include "variations/classic-functions.glsl"
  { NULL },
};
