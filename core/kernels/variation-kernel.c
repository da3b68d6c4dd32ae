/* One loop for each variation of shaders/variations/classic.glsl. */
#include "kernels/level.h"
#include "scene/variation-words.h"

#include "kernels/language.h"

ALWAYS_INLINE void
put (float *to, Reals value, gboolean replaces)
{
  if (!replaces)
    value += *(Reals *) to;
  *(Reals *) to = value;
}

#define P(name, ...) const real p_##name = R (*++values);
#define VARIATION(name, traits, parameters, ...)                                                   \
  static void vary_##name (const FrondVariationRun *run, const FrondFlameTerm *term)               \
  {                                                                                                \
    const float *values = term->values, z_share = term->z_share;                                   \
    const gboolean replaces = term->replaces;                                                      \
    const FrondVariationRun here = *run;                                                           \
    const real w = R (*values), m_b = R (here.pre[0][1]), m_d = R (here.pre[1][1]);                \
    const real m_e = R (here.pre[0][3]), m_f = R (here.pre[1][3]);                                 \
    UNWRAP parameters;                                                                             \
    VectorRng rng_state = *(VectorRng *) here.rng_state;                                           \
    for (int at = 0; at < here.count; at += LANES)                                                 \
    {                                                                                              \
      real x = *(Reals *) (here.in[0] + at), y = *(Reals *) (here.in[1] + at);                     \
      real z = *(Reals *) (here.in[2] + at), dx = { 0 }, dy = { 0 };                               \
      real dz = z_share * z;                                                                       \
      MEASURES;                                                                                    \
      __VA_ARGS__;                                                                                 \
      put (here.out[0] + at, dx, replaces);                                                        \
      put (here.out[1] + at, dy, replaces);                                                        \
      if (here.is_3d)                                                                              \
        put (here.out[2] + at, dz, replaces);                                                      \
    }                                                                                              \
    *(VectorRng *) here.rng_state = rng_state;                                                     \
  }
/* NOLINTBEGIN(clang-analyzer-deadcode.DeadStores,misc-redundant-expression) */
#include "variations/classic.glsl"
/* NOLINTEND(clang-analyzer-deadcode.DeadStores,misc-redundant-expression) */
#undef VARIATION

void
AT_LEVEL (frond_vary) (const FrondVariationRun *run, const FrondFlameTerm *term)
{
#define VARIATION(name, ...) vary_##name,
  static void (*const loops[]) (const FrondVariationRun *run, const FrondFlameTerm *term) = {
#include "variations/classic.glsl" /* NOLINT(readability-duplicate-include) */
  };
  loops[term->kind](run, term);
}
