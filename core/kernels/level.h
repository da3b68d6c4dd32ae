/* The kernels of the level being compiled. FrondKernels gives their contracts. */
#pragma once

#include "kernels/kernels.h"
#include "kernels/maths.h"

void AT_NARROW_LEVEL (frond_chaos_step) (FrondPool *pool, const FrondFloatWord *words,
                                         const guint32 *picks, gboolean blend);
gboolean AT_NARROW_LEVEL (frond_chaos_plot) (FrondPool *pool, int groups,
                                             const FrondFloatWord *word, float dither,
                                             const FrondHistogram *histogram);
void AT_NARROW_LEVEL (frond_copy) (const FrondCopy *copy, const FrondBand *band);
void AT_LEVEL (frond_flame_step) (const FrondFlame *flame, FrondSwarm *swarm);
const FrondPoints *AT_LEVEL (frond_flame_look) (const FrondFlame *flame, FrondSwarm *swarm);
gboolean AT_LEVEL (frond_flame_plot) (const FrondFlame *flame, FrondSwarm *swarm,
                                      FrondAffine to_pixels, float unit,
                                      const FrondHistogram *histogram);
void AT_LEVEL (frond_flame_bend) (const FrondFlameMap *map, FrondSwarm *swarm);
void AT_NARROW_LEVEL (frond_spread) (const FrondSplatRow *row, const FrondBand *band);
void AT_NARROW_LEVEL (frond_invert) (const FrondWarp *warp, int branch, const FrondRow *row);
void AT_NARROW_LEVEL (frond_warp) (const FrondWarpJob *job, const FrondBand *band);
void AT_LEVEL (frond_vary) (const FrondVariationRun *run, const FrondFlameTerm *term);
void AT_LEVEL (frond_run) (const FrondProgram *program, float *const *rows, int count,
                           guint32 *rng_state);

/* The bins at the pixels (@u, @v). Misses, and points that are not @wanted, go to bins of their own
 * from the @first on, so that they do not queue up behind one another. */
ALWAYS_INLINE Ints
find_bin (const FrondHistogram *histogram, Reals u, Reals v, Ints wanted, int first)
{
  Ints miss;
  for (int lane = 0; lane < LANES; lane++)
    miss[lane] = lane;
  if (histogram->seamless)
  {
    u -= histogram->period[0] * v_floor (u / histogram->period[0]);
    v -= histogram->period[1] * v_floor (v / histogram->period[1]);
  }
  Ints inside = wanted & (u >= 0) & (u < (float) histogram->width) & (v >= 0)
                & (v < (float) histogram->height);
  Ints column = __builtin_convertvector ((Reals) ((Ints) u & inside), Ints);
  Ints row = __builtin_convertvector ((Reals) ((Ints) v & inside), Ints);
  return row * histogram->stride + column
         + ((miss + (histogram->stride * histogram->height + first)) & ~inside);
}

#define BATCH 8

/* Adds BATCH colours to their bins, and returns the bits of the sums. Every address is read before
 * the first store: a processor that may not speculate past stores would take the points in turn. */
ALWAYS_INLINE Bin
add_batch (Bin *sums, const guint32 *bins, const Bin *colors)
{
  Bin *places[BATCH], seen = { 0 };
#pragma GCC unroll 8
  for (int i = 0; i < BATCH; i++)
    places[i] = sums + bins[i];
#pragma GCC unroll 8
  for (int i = 0; i < BATCH; i++)
    seen |= *places[i] += colors[i];
  return seen;
}

ALWAYS_INLINE gboolean
is_full (Bin seen)
{
  return ((seen[0] | seen[1] | seen[2] | seen[3]) & FROND_BIN_FULL) != 0;
}
