#include "cpu/level.h"

#ifdef __SSE4_1__
#include <immintrin.h>
#endif

#define PREFETCH 24

ALWAYS_INLINE Reals
load (const float *values)
{
  return *(const Reals *) values;
}

/* Transposes the pool from FROND_GROUPS rows to FROND_GROUP rows, which sends the points of each
 * group to as many different groups. */
static void
regroup (const float *from, float *to)
{
  for (gssize group = 0; group < FROND_GROUPS; group += 4)
    for (gssize lane = 0; lane < FROND_GROUP; lane += 4)
    {
      const FrondPixel *in = (const FrondPixel *) (from + group * FROND_GROUP + lane);
      FrondPixel *out = (FrondPixel *) (to + lane * FROND_GROUPS + group);
      const gssize in_row = FROND_GROUP / 4, out_row = FROND_GROUPS / 4;
      FrondPixel p = __builtin_shufflevector (in[0], in[in_row], 0, 4, 1, 5);
      FrondPixel q = __builtin_shufflevector (in[0], in[in_row], 2, 6, 3, 7);
      FrondPixel r = __builtin_shufflevector (in[2 * in_row], in[3 * in_row], 0, 4, 1, 5);
      FrondPixel s = __builtin_shufflevector (in[2 * in_row], in[3 * in_row], 2, 6, 3, 7);
      out[0] = __builtin_shufflevector (p, r, 0, 1, 4, 5);
      out[out_row] = __builtin_shufflevector (p, r, 2, 3, 6, 7);
      out[2 * out_row] = __builtin_shufflevector (q, s, 0, 1, 4, 5);
      out[3 * out_row] = __builtin_shufflevector (q, s, 2, 3, 6, 7);
    }
}

ALWAYS_INLINE void
step (const FrondChain *chain, FrondPool *pool, const guint32 *picks, gboolean blend)
{
  const FrondFloatWord *words = chain->steps;
  for (int at = 0; at < FROND_POOL; at += LANES)
  {
    const FrondFloatWord w = words[picks[at / FROND_GROUP]];
    Reals x = load (pool->now[0] + at), y = load (pool->now[1] + at);
    *(Reals *) (pool->next[0] + at) = w.a * x + w.b * y + w.e;
    *(Reals *) (pool->next[1] + at) = w.c * x + w.d * y + w.f;
    for (int c = 0; blend && c < 3; c++)
      *(Reals *) (pool->next[2 + c] + at) = w.keep * load (pool->now[2 + c] + at) + w.add[c];
  }
  for (int k = 0; k < (blend ? 5 : 2); k++)
    regroup (pool->next[k], pool->now[k]);
}

void
AT_LEVEL (frond_chaos_step) (const FrondChain *chain, FrondPool *pool, const guint32 *picks)
{
  if (chain->blend)
    step (chain, pool, picks, TRUE);
  else
    step (chain, pool, picks, FALSE);
}

ALWAYS_INLINE void
find_bins (const FrondChain *chain, FrondPool *pool, const guint32 *picks, float dither,
           gboolean blend)
{
  const FrondFloatWord *words = chain->plots;
  const int stride = chain->width;
  const float width = (float) chain->width, height = (float) chain->height;
  /* Misses go to bins of their own, so that they do not queue up behind one another. */
  Ints miss;
  for (int lane = 0; lane < LANES; lane++)
    miss[lane] = chain->width * chain->height + lane;

  for (int at = 0; at < FROND_POOL; at += LANES)
  {
    const FrondFloatWord w = words[picks[at / FROND_GROUP]];
    Reals x = load (pool->now[0] + at), y = load (pool->now[1] + at);
    Reals u = w.a * x + w.b * y + w.e, v = w.c * x + w.d * y + w.f;
    Ints inside = (u >= 0) & (u < width) & (v >= 0) & (v < height);
    Ints column = __builtin_convertvector ((Reals) ((Ints) u & inside), Ints);
    Ints row = __builtin_convertvector ((Reals) ((Ints) v & inside), Ints);
    *(Ints *) (pool->bins + at) = row * stride + column + ((miss + at) & ~inside);
    if (!blend)
      continue;
    Ints packed = (Ints){ 0 } + (1 << 24);
    for (int c = 0; c < 3; c++)
    {
      Reals color = w.keep * load (pool->now[2 + c] + at) + w.add[c];
      packed |= __builtin_convertvector (color * 254.999F + dither, Ints) << (8 * c);
    }
    *(Ints *) (pool->colors + at) = packed;
  }
}

ALWAYS_INLINE Bin
unpack (guint32 color)
{
#ifdef __SSE4_1__
  return (Bin) _mm_cvtepu8_epi32 (_mm_cvtsi32_si128 ((int) color));
#else
  return (Bin){ color & 255, color >> 8 & 255, color >> 16 & 255, 1 };
#endif
}

gboolean
AT_LEVEL (frond_chaos_plot) (const FrondChain *chain, FrondPool *pool, const guint32 *picks,
                             float dither, guint32 *histogram)
{
  const guint32 *bins = pool->bins;
  if (!chain->blend)
  {
    find_bins (chain, pool, picks, dither, FALSE);
    guint32 seen = 0;
#pragma GCC unroll 4
    for (int i = 0; i < FROND_POOL; i++)
    {
      __builtin_prefetch (histogram + bins[i + PREFETCH], 1);
      seen |= ++histogram[bins[i]];
    }
    return (seen & FROND_BIN_FULL) != 0;
  }

  find_bins (chain, pool, picks, dither, TRUE);
  Bin *sums = (Bin *) histogram, seen = { 0 };
#pragma GCC unroll 4
  for (int i = 0; i < FROND_POOL; i++)
  {
    __builtin_prefetch (sums + bins[i + PREFETCH], 1);
    seen |= sums[bins[i]] += unpack (pool->colors[i]);
  }
  return ((seen[0] | seen[1] | seen[2] | seen[3]) & FROND_BIN_FULL) != 0;
}
