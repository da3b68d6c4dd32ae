/* One loop for each inverse of shaders/variations/inverses.glsl. */
#include "kernels/level.h"

#include "kernels/language.h"

typedef struct
{
  float a, b, c, d, e, f;
} Affine;

static Affine
narrow (FrondAffine m)
{
  return (Affine) { (float) m.a, (float) m.b, (float) m.c, (float) m.d, (float) m.e, (float) m.f };
}

#define P(name) const real p_##name = R (*values++);
#define INVERSE(name, branches, names, ...)                                                        \
  static void invert_##name (const FrondWarp *warp, int branch, const FrondRow *row)               \
  {                                                                                                \
    const Affine before = narrow (warp->before), after = narrow (warp->after);                     \
    const float gain =                                                                             \
        (float) fabs (frond_affine_det (warp->before) * frond_affine_det (warp->after));           \
    const float *values = warp->parameters;                                                        \
    const real k = R ((float) branch);                                                             \
    const FrondRow here = *row;                                                                    \
    UNWRAP names;                                                                                  \
    for (int at = 0; at < here.count; at += LANES)                                                 \
    {                                                                                              \
      real x0 = *(Reals *) (here.x + at), y0 = *(Reals *) (here.y + at);                           \
      real x = before.a * x0 + before.b * y0 + before.e,                                           \
           y = before.c * x0 + before.d * y0 + before.f;                                           \
      real dx = { 0 }, dy = { 0 }, area = R (1.0F);                                                \
      MEASURES;                                                                                    \
      __VA_ARGS__;                                                                                 \
      *(Reals *) (here.x + at) = after.a * dx + after.b * dy + after.e;                            \
      *(Reals *) (here.y + at) = after.c * dx + after.d * dy + after.f;                            \
      *(Reals *) (here.area + at) = gain * area;                                                   \
    }                                                                                              \
  }
/* NOLINTBEGIN(clang-analyzer-deadcode.DeadStores,misc-redundant-expression) */
#include "variations/inverses.glsl"
/* NOLINTEND(clang-analyzer-deadcode.DeadStores,misc-redundant-expression) */
#undef INVERSE

void
AT_LEVEL (frond_invert) (const FrondWarp *warp, int branch, const FrondRow *row)
{
#define INVERSE(name, ...) invert_##name,
  static void (*const loops[]) (const FrondWarp *warp, int branch, const FrondRow *row) = {
#include "variations/inverses.glsl" /* NOLINT(readability-duplicate-include) */
  };
  loops[warp->inverse](warp, branch, row);
}
