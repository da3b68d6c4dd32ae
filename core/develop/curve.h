/* A smooth function as a table, indexed by a float's own bits: as fine near 0 as near 1, and
 * within 2e-5 of the curves used here, at a fraction of the cost of log() and pow(). */
#pragma once

#include "base/image.h"

#define FROND_CURVE_OCTAVES 32 /* down to 0x1p-32 */
#define FROND_CURVE_STEP_BITS 7

typedef struct
{
  float values[(FROND_CURVE_OCTAVES << FROND_CURVE_STEP_BITS) + 2];
} FrondCurve;

typedef double (*FrondCurveFunc) (double x, gconstpointer data);

/* @func is sampled on [0, 1], and must be 0 at 0. Free the result with g_free(). */
FrondCurve *frond_curve_new (FrondCurveFunc func, gconstpointer data);

double frond_srgb_to_linear (double value, gconstpointer unused);
double frond_linear_to_srgb (double value, gconstpointer unused);

/* The curve at the first three values of @x, each clamped to [0, 1]. The fourth of the result is 0.
 */
static inline FrondPixel
frond_curve_at_colors (const FrondCurve *curve, FrondPixel x)
{
  typedef float Pair __attribute__ ((vector_size (8), may_alias, aligned (4)));
  const gint32 first = (127 - FROND_CURVE_OCTAVES) << 23, shift = 23 - FROND_CURVE_STEP_BITS;
  const FrondPixelBits lit = (x > 0x1p-32F) & (FrondPixelBits) { -1, -1, -1, 0 };
  const FrondPixelBits place =
      ((FrondPixelBits) frond_pixel_min (x, (FrondPixel) { 1, 1, 1, 1 }) & lit) - (first & lit);
  const FrondPixelBits index = place >> shift;
  const Pair red = *(const Pair *) (curve->values + index[0]),
             green = *(const Pair *) (curve->values + index[1]),
             blue = *(const Pair *) (curve->values + index[2]);
  const FrondPixel both = __builtin_shufflevector (red, green, 0, 1, 2, 3),
                   last = __builtin_shufflevector (blue, blue, 0, 1, 0, 1);
  const FrondPixel low = __builtin_shufflevector (both, last, 0, 2, 4, 6),
                   high = __builtin_shufflevector (both, last, 1, 3, 5, 7);
  const FrondPixel part =
      __builtin_convertvector (place & ((1 << shift) - 1), FrondPixel) / (float) (1 << shift);
  return (FrondPixel) ((FrondPixelBits) (low + (high - low) * part) & lit);
}

/* @x is clamped to [0, 1]. */
static inline float
frond_curve_at (const FrondCurve *curve, float x)
{
  const guint32 first = (127 - FROND_CURVE_OCTAVES) << 23, shift = 23 - FROND_CURVE_STEP_BITS;
  if (!(x > 0x1p-32F))
    return 0;
  x = x < 1 ? x : 1;
  guint32 bits;
  memcpy (&bits, &x, sizeof bits);
  const float *at = curve->values + ((bits - first) >> shift);
  return at[0] + (at[1] - at[0]) * ((float) (bits & ((1U << shift) - 1)) / (float) (1U << shift));
}
