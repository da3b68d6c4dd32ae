#include "scene/inverses.h"

#include "scene/variation-kinds.h"

#define MANY FROND_MAX_BRANCHES
#define P(name) #name,
#define UNWRAP(...) __VA_ARGS__
#define INVERSE(name, branches, parameters, ...)                                                   \
  { FROND_KIND_##name, branches, { UNWRAP parameters NULL }, #__VA_ARGS__ },

const FrondInverse frond_inverses[] = {
#include "variations/inverses.glsl"
};

const int frond_n_inverses = G_N_ELEMENTS (frond_inverses);

int
frond_inverse_find (int kind)
{
  for (int i = 0; i < frond_n_inverses; i++)
    if (frond_inverses[i].kind == kind)
      return i;
  return -1;
}
