#include "scene/inverses.h"

#define MANY FROND_MAX_BRANCHES
#define P(name) #name,
#define UNWRAP(...) __VA_ARGS__
#define INVERSE(name, branches, parameters, ...)                                                   \
  { #name, branches, { UNWRAP parameters NULL }, #__VA_ARGS__ },

const FrondInverse frond_inverses[] = {
#include "variations/inverses.glsl"
};

const int frond_n_inverses = G_N_ELEMENTS (frond_inverses);

int
frond_inverse_find (int kind)
{
  for (int i = 0; i < frond_n_inverses; i++)
    if (g_str_equal (frond_inverses[i].name, frond_variations[kind].name))
      return i;
  return -1;
}

int
frond_term_count_choices (const FrondTerm *term)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  /* waves is random only where floats have lost its phase. */
  if (g_str_equal (variation->name, "waves")
      || !(strstr (variation->formula, "random") || strstr (variation->formula, "gaussian")))
    return 1;
  if (g_str_equal (variation->name, "julia") || g_str_equal (variation->name, "gimp_julia"))
    return 2;
  /* The other random variations that have a power take one of that many roots. */
  int power = frond_variation_find_parameter (term->kind, "power");
  double count = power < 0 ? 0 : fabs (term->parameters[power]);
  return count == floor (count) && count < 1e6 ? (int) count : 0;
}
