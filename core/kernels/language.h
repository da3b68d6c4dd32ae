/* C's side of the language that shaders/variations is written in. It takes over the names of C's
 * own functions, so it comes after every other header. */
#pragma once

#include "kernels/maths.h"

#define real Reals
#define FUNCTION(type, name, parameters, ...)                                                      \
  ALWAYS_INLINE type name parameters { __VA_ARGS__ }
#define R(value) SPLAT (value)
#define pick(condition, yes, no) v_pick (condition, R (yes), R (no))
#define min(a, b) v_min (a, R (b))
#define max(a, b) v_max (a, R (b))
#define random() v_random (&rng_state)
#define sin(x) v_wave (x, 0)
#define cos(x) v_wave (x, 0.5F)
#define tan(x) v_tan (x)
#define abs(x) v_abs (x)
#define sqrt(x) v_sqrt (x)
#define floor(x) v_floor (x)
#define trunc(x) v_trunc (x)
#define exp(x) v_exp (x)
#define log(x) v_log (x)
#define log1p(x) v_log1p (x)
#define sinh(x) v_sinh (x)
#define cosh(x) v_cosh (x)
#define atan2(y, x) v_atan2 (y, x)
#define hypot(x, y) v_hypot (x, y)
#define fmod(x, y) v_fmod (x, y)
#define raise(x, y) v_raise (x, y)

ALWAYS_INLINE Reals
v_tan (Reals x)
{
  return sin (x) / cos (x);
}

#include "variations/classic-macros.glsl"

#include "variations/classic-functions.glsl"

#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"

#define UNWRAP(...) __VA_ARGS__
