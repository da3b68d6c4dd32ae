/* The usual functions over vectors of floats, good to a few units in the last place. They are
 * inlined so that a formula's shared terms are computed once, and its unused ones never. */
#pragma once

#include "kernels/vector.h"

/* Subtracting zero changes no value, not even -0, so it is compiled away. */
#define SPLAT(value) ((value) - (Reals) { 0 })

ALWAYS_INLINE Reals
v_pick (Ints condition, Reals yes, Reals no)
{
  return (Reals) (((Ints) yes & condition) | ((Ints) no & ~condition));
}

ALWAYS_INLINE gboolean
v_any (Ints mask)
{
#if LANES == 16
  return _mm512_movepi32_mask ((__m512i) mask) != 0;
#elif LANES == 8
  return _mm256_movemask_ps ((Reals) mask) != 0;
#else
  return (mask[0] | mask[1] | mask[2] | mask[3]) != 0;
#endif
}

ALWAYS_INLINE Reals
v_abs (Reals x)
{
  return (Reals) ((Ints) x & G_MAXINT32);
}

/* These two return @a if it is NaN. */
ALWAYS_INLINE Reals
v_min (Reals a, Reals b)
{
  return v_pick (b < a, b, a);
}

ALWAYS_INLINE Reals
v_max (Reals a, Reals b)
{
  return v_pick (b > a, b, a);
}

ALWAYS_INLINE Reals
v_sqrt (Reals x)
{
#if LANES == 16
  return _mm512_sqrt_ps (x);
#elif LANES == 8
  return _mm256_sqrt_ps (x);
#elif defined __SSE2__
  return _mm_sqrt_ps (x);
#else
  for (int lane = 0; lane < LANES; lane++)
    x[lane] = __builtin_sqrtf (x[lane]);
  return x;
#endif
}

/* Adding this rounds a float below 2^22 to a whole number, which is then in its low bits. */
#define ROUNDER 0x1.8p23F

ALWAYS_INLINE Reals
v_floor (Reals x)
{
#if LANES == 16
  return _mm512_floor_ps (x);
#elif LANES == 8
  return _mm256_floor_ps (x);
#else
  Reals nearest = v_pick (v_abs (x) < 0x1p22F, (x + ROUNDER) - ROUNDER, x);
  return v_pick (nearest > x, nearest - 1, nearest);
#endif
}

ALWAYS_INLINE Reals
v_with_sign (Reals magnitude, Reals sign)
{
  return (Reals) ((Ints) magnitude | ((Ints) sign & G_MININT32));
}

ALWAYS_INLINE Reals
v_trunc (Reals x)
{
  return v_with_sign (v_floor (v_abs (x)), x);
}

/* An angle that stands for @x, and is small enough to reduce. Its sine and cosine fit each other.
 */
ALWAYS_INLINE Reals
v_reducible (Reals x)
{
#if defined __SSE2__ && LANES == 4
  /* What follows changes no small angle, and is slow at these levels. */
  if (G_LIKELY (!_mm_movemask_ps ((Reals) (v_abs (x) > 1e4F))))
    return x;
#endif
  /* Floats from 2^23 on are a radian apart, so the phase is lost. The same digits at a smaller
   * exponent give one that is spread evenly, as the true phase is. */
  x = v_pick (v_abs (x) >= 0x1p23F, (Reals) (((Ints) x & 0x7fffff) | (Ints) SPLAT (0x1p14F)), x);
#ifndef __FP_FAST_FMAF
  /* Without a fused multiply-add, v_wave is exact only for 2^15 half turns. */
  Reals laps = (x * (0.318309886F / 8192) + ROUNDER) - ROUNDER;
  x = (x - laps * (8192 * 3.140625F)) - laps * (8192 * 9.67653590e-4F);
#endif
  return x;
}

/* sin (x + @shift pi). */
ALWAYS_INLINE Reals
v_wave (Reals x, float shift)
{
  x = v_reducible (x);
  Reals rounded = (x * 0.318309886F + shift) + ROUNDER, turns = (rounded - ROUNDER) - shift;
  Reals t = ((x - turns * 3.140625F) - turns * 9.67502594e-4F) - turns * 1.50995799e-7F;
  Reals u = t * t;
  Reals series = 1.0F / 120 + u * (-1.0F / 5040 + u * (1.0F / 362880 + u * (-1.0F / 39916800)));
  Reals value = t + t * u * (-1.0F / 6 + u * series);
  return (Reals) ((Uints) value ^ ((Uints) rounded << 31));
}

/* Stops at e^87 and its inverse, so it is never infinite or 0. */
ALWAYS_INLINE Reals
v_exp (Reals x)
{
  x = v_min (v_max (x, SPLAT (-87.0F)), SPLAT (87.0F));
  Reals rounded = x * 1.44269504F + ROUNDER, n = rounded - ROUNDER;
  Reals t = (x - n * 0.693359375F) + n * 2.12194440e-4F;
  Reals series = 1.0F / 6 + t * (1.0F / 24 + t * (1.0F / 120 + t * (1.0F / 720)));
  return (1 + t * (1 + t * (0.5F + t * series))) * (Reals) (((Uints) rounded + 127) << 23);
}

/* log (x). @less_1 is NULL, or x - 1 with the digits that x has lost. */
ALWAYS_INLINE Reals
v_log_of (Reals x, const Reals *less_1)
{
  const int root_half = 0x3f3504f3;
  Ints exponent = (((Ints) x & G_MAXINT32) - root_half) >> 23;
  Reals m = (Reals) ((Uints) x - ((Uints) exponent << 23));
  Reals rise = m - 1;
  if (less_1)
    rise = v_pick (exponent == 0, *less_1, rise);
  Reals s = rise / (m + 1), u = s * s;
  Reals series = s * (2 + u * (2.0F / 3 + u * (2.0F / 5 + u * (2.0F / 7))));
  /* The last term passes on a NaN, and makes one of infinity. */
  return __builtin_convertvector (exponent, Reals) * 0.693147181F + series + x * 0;
}

/* For x >= 0; at 0 it is about -88. */
ALWAYS_INLINE Reals
v_log (Reals x)
{
  return v_log_of (x, NULL);
}

ALWAYS_INLINE Reals
v_log1p (Reals x)
{
  return v_log_of (1 + x, &x);
}

ALWAYS_INLINE Reals
v_atan2 (Reals y, Reals x)
{
  const float quarter = 1.57079633F;
  Reals low = v_min (v_abs (x), v_abs (y)), high = v_max (v_abs (x), v_abs (y));
  Ints upper = low > 0.414213562F * high;
  Reals t =
      v_pick (upper, low - high, low) / v_max (v_pick (upper, low + high, high), SPLAT (1e-37F));
  Reals u = t * t, series = -1.0F / 7 + u * (1.0F / 9 + u * (-1.0F / 11 + u * (1.0F / 13)));
  Reals angle = t + t * u * (-1.0F / 3 + u * (0.2F + u * series));
  angle = v_pick (upper, angle + quarter / 2, angle);
  angle = v_pick (v_abs (y) > v_abs (x), quarter - angle, angle);
  return v_with_sign (v_pick (x < 0, 2 * quarter - angle, angle), y);
}

ALWAYS_INLINE Reals
v_cosh (Reals x)
{
  Reals e = v_exp (x);
  return 0.5F * e + 0.5F / e;
}

ALWAYS_INLINE Reals
v_sinh (Reals x)
{
  Reals e = v_exp (x), u = x * x;
  return v_pick (u < 0.09F, x + x * u * (1.0F / 6 + u * (1.0F / 120)), 0.5F * e - 0.5F / e);
}

/* Blackman and Vigna's xoshiro128+, one generator to a lane. */
typedef struct
{
  Uints s[4];
} VectorRng;

ALWAYS_INLINE Uints
v_bits (VectorRng *rng_state)
{
  Uints *s = rng_state->s, result = s[0] + s[3], shifted = s[1] << 9;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = s[3] << 11 | s[3] >> 21;
  return result;
}

ALWAYS_INLINE Reals
v_random (VectorRng *rng_state)
{
  return __builtin_convertvector ((Ints) (v_bits (rng_state) >> 8), Reals) * 0x1p-24F;
}
