#include "cpu/level.h"

ALWAYS_INLINE void
add_row (FrondPixel *pixels, const float *weights, int count, FrondPixel value)
{
  int i = 0;
#if LANES == 8
  Reals twice = __builtin_shufflevector (value, value, 0, 1, 2, 3, 0, 1, 2, 3);
  for (; i + 4 <= count; i += 4)
  {
    Reals four = _mm256_broadcast_ps ((const __m128 *) (weights + i));
    *(Reals *) &pixels[i] += twice * __builtin_shufflevector (four, four, 0, 0, 0, 0, 5, 5, 5, 5);
    *(Reals *) &pixels[i + 2] +=
        twice * __builtin_shufflevector (four, four, 2, 2, 2, 2, 7, 7, 7, 7);
  }
#endif
  for (; i < count; i++)
    pixels[i] += value * weights[i];
}

void
AT_LEVEL (frond_spread) (const FrondPixel *bins, const guint16 *choices, const FrondDisc *discs,
                         int y, const FrondBand *band)
{
  const FrondBand b = *band;
  for (int x = 0; x < b.width; x++)
  {
    if (choices[x] == FROND_NO_DISC)
      continue;
    const FrondDisc disc = discs[choices[x]];
    const gssize side = 2 * disc.reach + 1;
    const int last = MIN (y + disc.reach, b.bottom - 1);
    for (int row = MAX (y - disc.reach, b.top); row <= last; row++)
    {
      int j = row - y + disc.reach, left = MIN (disc.halves[j], x),
          right = MIN (disc.halves[j], b.width - 1 - x);
      add_row (b.first + (gssize) (row - b.top) * b.stride + x - left,
               disc.weights + j * side + disc.reach - left, left + right + 1, bins[x]);
    }
  }
}
