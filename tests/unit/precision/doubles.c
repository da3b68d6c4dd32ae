/* A third side of the language of shaders/variations: plain doubles and the C library. */
#include "formula.h"

#include "scene/variation-words.h"

#define real double
#define FUNCTION(type, name, parameters, ...)                                                      \
  static inline type name parameters { __VA_ARGS__ }
#define R(value) (value)
#define pick(condition, yes, no) ((condition) ? (yes) : (no))
#define min(a, b) fmin (a, b)
#define max(a, b) fmax (a, b)
#define abs(x) fabs (x)
#define random() next_draw (formula, &n_drawn)
#define hypot(x, y) shared_hypot (x, y)
#define fmod(x, y) shared_fmod (x, y)
#define raise(x, y) shared_raise (x, y)

#include "variations/classic-macros.glsl"

#include "variations/classic-functions.glsl"

/* Doubles need no help, so a guard that changes a result shows as an error. */
#undef GUARD
#define GUARD 1e-300
#undef PI
#undef TAU
#define PI in[INPUT_PI]
#define TAU (2 * PI)

#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"

static double
next_draw (const Formula *formula, int *n_drawn)
{
  g_assert_cmpint (*n_drawn, <, N_DRAWS);
  return formula->inputs[INPUT_DRAWS + (*n_drawn)++];
}

#define UNWRAP(...) __VA_ARGS__
#define P(name, ...) const double p_##name = *parameter++;
#define DEFINE(function, parameters, third, ...)                                                   \
  static Triple function (const Formula *formula)                                                  \
  {                                                                                                \
    const double *in = formula->inputs, *parameter = in + INPUT_PARAMETERS;                        \
    const double x = in[INPUT_X], y = in[INPUT_Y], z = in[INPUT_Z], w = in[INPUT_WEIGHT];          \
    const double m_b = in[INPUT_B], m_d = in[INPUT_D], m_e = in[INPUT_E], m_f = in[INPUT_F];       \
    double dx = 0, dy = 0, dz = first_dz (formula), area = 1;                                      \
    int n_drawn = 0;                                                                               \
    UNWRAP parameters;                                                                             \
    MEASURES;                                                                                      \
    phi *= in[INPUT_ANGLE];                                                                        \
    theta *= in[INPUT_ANGLE];                                                                      \
    __VA_ARGS__;                                                                                   \
    return (Triple) { dx, dy, third };                                                             \
  }

static double
first_dz (const Formula *formula)
{
  const double factors[] = { [FROND_VARIATION_PRE] = 0,
                             [FROND_VARIATION_SUM] = formula->inputs[INPUT_WEIGHT],
                             [FROND_VARIATION_POST] = 1 };
  return factors[frond_variations[formula->kind].stage] * formula->inputs[INPUT_Z];
}

#define VARIATION(name, traits, parameters, ...) DEFINE (vary_##name, parameters, dz, __VA_ARGS__)
#define INVERSE(name, branches, parameters, ...)                                                   \
  DEFINE (invert_##name, parameters, area, const double k = formula->branch; __VA_ARGS__)
/* NOLINTBEGIN(clang-analyzer-deadcode.DeadStores,misc-redundant-expression) */
#include "variations/classic.glsl"
#include "variations/inverses.glsl"
/* NOLINTEND(clang-analyzer-deadcode.DeadStores,misc-redundant-expression) */
#undef VARIATION
#undef INVERSE

Triple
evaluate_in_doubles (const Formula *formula)
{
#define VARIATION(name, ...) vary_##name,
#define INVERSE(name, ...) invert_##name,
  static Triple (*const variations[]) (const Formula *formula) = {
#include "variations/classic.glsl" /* NOLINT(readability-duplicate-include) */
  };
  static Triple (*const inverses[]) (const Formula *formula) = {
#include "variations/inverses.glsl" /* NOLINT(readability-duplicate-include) */
  };
  return formula->inverse < 0 ? variations[formula->kind](formula)
                              : inverses[formula->inverse](formula);
}
