#include "kernels/level.h"

ALWAYS_INLINE Reals
load (const float *values)
{
  return *(const Reals *) values;
}

#if LANES == 8
#define LOW_PAIRS 0, 8, 1, 9, 4, 12, 5, 13
#define HIGH_PAIRS 2, 10, 3, 11, 6, 14, 7, 15
#define LOW_HALVES 0, 1, 8, 9, 4, 5, 12, 13
#define HIGH_HALVES 2, 3, 10, 11, 6, 7, 14, 15
#else
#define LOW_PAIRS 0, 4, 1, 5
#define HIGH_PAIRS 2, 6, 3, 7
#define LOW_HALVES 0, 1, 4, 5
#define HIGH_HALVES 2, 3, 6, 7
#endif

/* Four values of one group and, in a wide vector, the same four of the fourth group after it. */
ALWAYS_INLINE Reals
load_fours (const float *values)
{
#if LANES == 8
  return _mm256_loadu2_m128 (values + (gssize) 4 * FROND_GROUP, values);
#else
  return load (values);
#endif
}

/* Transposes the pool from FROND_GROUPS rows to FROND_GROUP rows, which sends the points of each
 * group to as many different groups. */
ALWAYS_INLINE void
regroup (const float *from, float *to)
{
  const gssize in_row = FROND_GROUP, out_row = FROND_GROUPS;
  for (gssize lane = 0; lane < FROND_GROUP; lane += 4)
    for (gssize group = 0; group < FROND_GROUPS; group += LANES)
    {
      const float *in = from + group * in_row + lane;
      float *out = to + lane * out_row + group;
      Reals a = load_fours (in), b = load_fours (in + in_row);
      Reals c = load_fours (in + 2 * in_row), d = load_fours (in + 3 * in_row);
      Reals p = __builtin_shufflevector (a, b, LOW_PAIRS);
      Reals q = __builtin_shufflevector (a, b, HIGH_PAIRS);
      Reals r = __builtin_shufflevector (c, d, LOW_PAIRS);
      Reals s = __builtin_shufflevector (c, d, HIGH_PAIRS);
      *(Reals *) out = __builtin_shufflevector (p, r, LOW_HALVES);
      *(Reals *) (out + out_row) = __builtin_shufflevector (p, r, HIGH_HALVES);
      *(Reals *) (out + 2 * out_row) = __builtin_shufflevector (q, s, LOW_HALVES);
      *(Reals *) (out + 3 * out_row) = __builtin_shufflevector (q, s, HIGH_HALVES);
    }
}

ALWAYS_INLINE void
step (FrondPool *pool, const FrondFloatWord *words, const guint32 *picks, int n_colors)
{
  for (gssize group = 0; group < FROND_GROUPS; group++)
  {
    const FrondFloatWord w = words[picks[group]];
    for (gssize at = group * FROND_GROUP; at < (group + 1) * FROND_GROUP; at += LANES)
    {
      Reals x = load (pool->now[0] + at), y = load (pool->now[1] + at);
      *(Reals *) (pool->next[0] + at) = w.a * x + (w.b * y + w.e);
      *(Reals *) (pool->next[1] + at) = w.c * x + (w.d * y + w.f);
      for (int c = 0; c < n_colors; c++)
        *(Reals *) (pool->next[2 + c] + at) = w.keep * load (pool->now[2 + c] + at) + w.add[c];
    }
  }
  for (int k = 0; k < 2 + n_colors; k++)
    regroup (pool->next[k], pool->now[k]);
}

void
AT_LEVEL (frond_chaos_step) (FrondPool *pool, const FrondFloatWord *words, const guint32 *picks,
                             gboolean blend)
{
  if (pool->palette)
    step (pool, words, picks, 1);
  else if (blend)
    step (pool, words, picks, 3);
  else
    step (pool, words, picks, 0);
}

static void
find_bins (FrondPool *pool, int count, FrondFloatWord w, const FrondHistogram *histogram)
{
  const FrondHistogram h = *histogram;
  for (int at = 0; at < count; at += LANES)
  {
    Reals x = load (pool->now[0] + at), y = load (pool->now[1] + at);
    *(Ints *) (pool->bins + at) =
        find_bin (&h, w.a * x + (w.b * y + w.e), w.c * x + (w.d * y + w.f), ~(Ints) { 0 }, at);
  }
}

/* One byte each for red, green, blue and a count of 1. */
static void
pack_colors (FrondPool *pool, int count, FrondFloatWord w, float dither)
{
  const float levels = 254.999F, keep = w.keep * levels;
  const float add[3] = { w.add[0] * levels + dither, w.add[1] * levels + dither,
                         w.add[2] * levels + dither };
  for (int at = 0; at < count; at += LANES)
  {
    Ints packed = (Ints) { 0 } + (1 << 24);
    for (int c = 0; c < 3; c++)
      packed |= __builtin_convertvector (keep * load (pool->now[2 + c] + at) + add[c], Ints)
                << (8 * c);
    *(Ints *) (pool->colors + at) = packed;
  }
}

static void
find_entries (FrondPool *pool, int count, FrondFloatWord w)
{
  const float size = FROND_POOL_PALETTE;
  for (int at = 0; at < count; at += LANES)
  {
    Reals index = w.keep * size * load (pool->now[2] + at) + w.add[0] * size;
    *(Ints *) (pool->colors + at) = __builtin_convertvector (
        v_pick (index > 0, v_min (index, SPLAT (size - 1)), SPLAT (0.0F)), Ints);
  }
}

ALWAYS_INLINE Bin
unpack (guint32 color)
{
#ifdef __SSE4_1__
  return (Bin) _mm_cvtepu8_epi32 (_mm_cvtsi32_si128 ((int) color));
#else
  return (Bin) { color & 255, color >> 8 & 255, color >> 16 & 255, 1 };
#endif
}

/* The palette is read point by point: on many processors a vector gather is slower than that. */
ALWAYS_INLINE gboolean
add_colors (const FrondPool *pool, int count, const guint32 *palette,
            const FrondHistogram *histogram)
{
  Bin *sums = (Bin *) histogram->values, seen = { 0 };
  if (histogram->queued)
  {
    for (int i = 0; i < count; i++)
      sums[i] = unpack (palette ? palette[pool->colors[i]] : pool->colors[i]);
    return FALSE;
  }
  for (gssize first = 0; first < count; first += BATCH)
  {
    Bin colors[BATCH];
#pragma GCC unroll 8
    for (gssize i = 0; i < BATCH; i++)
      colors[i] = unpack (palette ? palette[pool->colors[first + i]] : pool->colors[first + i]);
    seen |= add_batch (sums, pool->bins + first, colors);
  }
  return is_full (seen);
}

gboolean
AT_LEVEL (frond_chaos_plot) (FrondPool *pool, int groups, const FrondFloatWord *word, float dither,
                             const FrondHistogram *histogram)
{
  const int count = groups * FROND_GROUP;
  const guint32 *bins = pool->bins;
  find_bins (pool, count, *word, histogram);
  if (histogram->depth == 1 && histogram->queued)
    return FALSE;
  if (histogram->depth == 1)
  {
    guint32 *counts = histogram->values, seen = 0;
    for (gssize first = 0; first < count; first += BATCH)
    {
      guint32 places[BATCH];
#pragma GCC unroll 8
      for (gssize i = 0; i < BATCH; i++)
        places[i] = bins[first + i];
#pragma GCC unroll 8
      for (gssize i = 0; i < BATCH; i++)
        seen |= ++counts[places[i]];
    }
    return (seen & FROND_BIN_FULL) != 0;
  }

  if (pool->palette)
  {
    find_entries (pool, count, *word);
    return add_colors (pool, count, pool->palette, histogram);
  }
  pack_colors (pool, count, *word, dither);
  return add_colors (pool, count, NULL, histogram);
}
