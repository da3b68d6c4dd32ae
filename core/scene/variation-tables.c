/* The entries of shaders/variations, as data. Each table takes one of their words. */
#include "scene/variations.h"

#include "scene/variation-words.h"

#define P(name, ...) { #name, __VA_ARGS__ },
#define UNWRAP(...) __VA_ARGS__
#define FUNCTION(...)
#define TABLE(...)
#define SPELLING(...)

/* NOLINTBEGIN(readability-duplicate-include) */

#define VARIATION(name, traits, parameters, ...)                                                   \
  { #name, (const FrondParameter[]) { UNWRAP parameters{ NULL } }, #__VA_ARGS__, __FILE__, traits },
const FrondVariation frond_variations[] = {
#include "variations/all.glsl"
};
#undef VARIATION
#define VARIATION(...)

const int frond_n_variations = G_N_ELEMENTS (frond_variations);

#undef FUNCTION
#define FUNCTION(type, name, parameters, ...) { #type, #name, #parameters, #__VA_ARGS__ },
const FrondFunction frond_functions[] = {
#include "variations/all.glsl"
  { NULL },
};
#undef FUNCTION
#define FUNCTION(...)

#undef TABLE
#define NUMBERS(...) ((const double[]) { __VA_ARGS__ })
#define TABLE(name, ...) { #name, NUMBERS (__VA_ARGS__), G_N_ELEMENTS (NUMBERS (__VA_ARGS__)) },
const FrondTable frond_tables[] = {
#include "variations/all.glsl"
  { NULL },
};
#undef TABLE
#define TABLE(...)

#undef SPELLING
#define SPELLING(program, theirs, ours, details)                                                   \
  { #theirs, #ours, details, FROND_ORIGIN_##program },
const FrondSpelling frond_spellings[] = {
#include "variations/all.glsl"
  { NULL },
};

/* NOLINTEND(readability-duplicate-include) */
