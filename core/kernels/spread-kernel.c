#include "kernels/level.h"

/* @count is even. */
ALWAYS_INLINE void
add_row (FrondPixel *pixels, const float *weights, int count, FrondPixel value)
{
#if LANES == 8
  Reals twice = __builtin_shufflevector (value, value, 0, 1, 2, 3, 0, 1, 2, 3);
  for (int i = 0; i < count; i += 2)
  {
    double pair;
    memcpy (&pair, weights + i, sizeof pair);
    Reals both = (Reals) _mm256_set1_pd (pair);
    *(Reals *) &pixels[i] += twice * __builtin_shufflevector (both, both, 0, 0, 0, 0, 5, 5, 5, 5);
  }
#else
  for (int i = 0; i < count; i++)
    pixels[i] += value * weights[i];
#endif
}

void
AT_LEVEL (frond_spread) (const FrondSplatRow *row, const FrondBand *band)
{
  const FrondSplatRow r = *row;
  const FrondBand b = *band;
  for (int i = 0, phase = r.phase, x = r.x; i < r.count; i++, phase++)
  {
    if (phase == r.period)
    {
      phase = 0;
      x += 2;
    }
    if (r.choices[i] == FROND_NO_STAMP)
      continue;
    const FrondStamp stamp = r.stamps[r.choices[i] * r.stamps_per_choice + phase];
    const FrondPixel value = r.bins[i];
    const int top = r.y + stamp.top, end = MIN (top + stamp.height, b.bottom);
    for (int y = MAX (top, b.top); y < end; y++)
      add_row (b.first + (gssize) (y - b.top) * b.stride + x + stamp.left,
               stamp.weights + (gssize) (y - top) * stamp.width, stamp.width, value);
  }
}
