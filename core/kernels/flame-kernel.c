/* Each step puts the swarm in an order in which every map runs over one stretch of points, with
 * plain vector loads. A stretch's last vector spills into the next, which is written afterwards. */
#include "kernels/level.h"
#include "kernels/maths.h"

#define PREFETCH 48
#define AT(row) (*(Reals *) ((row) + at))

ALWAYS_INLINE Reals
apply_row (const float *row, Reals x, Reals y)
{
  return row[0] * x + (row[1] * y + row[3]);
}

static void
apply_pre (const FrondFlameMap *map, float *const *in, float *const *out, int count, gboolean is_3d)
{
  float m[3][4];
  memcpy (m, map->pre, sizeof m);
  for (int at = 0; at < count; at += LANES)
  {
    Reals x = AT (in[0]), y = AT (in[1]), u = apply_row (m[0], x, y), v = apply_row (m[1], x, y);
    if (is_3d)
    {
      Reals z = AT (in[2]);
      u += m[0][2] * z;
      v += m[1][2] * z;
      AT (out[2]) = apply_row (m[2], x, y) + m[2][2] * z;
    }
    AT (out[0]) = u;
    AT (out[1]) = v;
  }
}

/* The rows of FrondRowName, for points on their way @from one place @to another. */
static void
find_rows (FrondSwarm *swarm, FrondPoints *from, FrondPoints *to, int first, gboolean with_colors,
           float **rows)
{
  for (int k = 0; k < 3; k++)
  {
    rows[FROND_ROW_ENTRY + k] = swarm->varied[k];
    rows[FROND_ROW_SUM + k] = to->place[k] + first;
    rows[FROND_ROW_LAST + k] = from->place[k] + first;
    rows[FROND_ROW_COLOR + k] = with_colors ? to->color[k] + first : swarm->no_color[k];
  }
  rows[FROND_ROW_HIDDEN] = to->hidden + first;
  rows[FROND_ROW_FIELD] = swarm->field;
  rows[FROND_ROW_SHOWN] = to->shown + first;
}

static void
apply_terms (const FrondFlameMap *map, FrondSwarm *swarm, float *const *rows, int count,
             gboolean is_3d)
{
  float *const *entry = rows + FROND_ROW_ENTRY, *const *sum = rows + FROND_ROW_SUM;
  for (int k = 0; k < (is_3d ? 3 : 2); k++)
    memset (sum[k], 0, (gsize) (count + LANES) * sizeof (float));
  for (guint i = 0; i < map->n_terms; i++)
  {
    const FrondFlameTerm *term = &map->terms[i];
    float *const *from = term->stage == FROND_VARIATION_POST ? sum : entry;
    float *const *to = term->stage == FROND_VARIATION_PRE ? entry : sum;
    const FrondVariationRun run = { { from[0], from[1], from[2] },
                                    { to[0], to[1], to[2] },
                                    count,
                                    is_3d,
                                    map->pre,
                                    swarm->rng_state };
    if (term->program)
      AT_LEVEL (frond_run) (term->program, rows, count, swarm->rng_state);
    else
      AT_LEVEL (frond_vary) (&run, term);
  }
}

/* The post transform. Then a point that has escaped starts again, unseen. */
static void
finish (const FrondFlameMap *map, FrondSwarm *swarm, float *const *rows, int count,
        const FrondFlame *flame)
{
  const FrondFlameMap m = *map;
  float *const *out = rows + FROND_ROW_SUM, *const *last = rows + FROND_ROW_LAST;
  float *shown = rows[FROND_ROW_SHOWN];
  const gboolean restarts = !flame->keeps_escapes, is_3d = flame->is_3d;
  for (int at = 0; at < count; at += LANES)
  {
    Reals x = AT (out[0]), y = AT (out[1]), weight = SPLAT (m.shown);
    if (m.has_post)
    {
      Reals u = apply_row (m.post[0], x, y);
      y = apply_row (m.post[1], x, y);
      x = u;
    }
    Ints good = (v_abs (x) < FROND_FLAME_ESCAPE) & (v_abs (y) < FROND_FLAME_ESCAPE);
    if (G_UNLIKELY (v_any (~good)) && restarts)
    {
      x = v_pick (good, x, 2 * v_random ((VectorRng *) swarm->rng_state) - 1);
      y = v_pick (good, y, 2 * v_random ((VectorRng *) swarm->rng_state) - 1);
      if (m.drops_escapes)
      {
        const Ints back = ~good & (v_abs (AT (last[0])) + v_abs (AT (last[1])) < FROND_FLAME_NEAR)
                          & (v_random ((VectorRng *) swarm->rng_state) < FROND_FLAME_BACK);
        x = v_pick (back, AT (last[0]), x);
        y = v_pick (back, AT (last[1]), y);
      }
      weight = v_pick (good, weight, SPLAT (0.0F));
      for (int lane = 0; lane < MIN (LANES, count - at); lane++)
        swarm->escapes += !good[lane];
    }
    if (is_3d)
      AT (out[2]) =
          v_pick (good & (v_abs (AT (out[2])) < FROND_FLAME_ESCAPE), AT (out[2]), SPLAT (0.0F));
    AT (out[0]) = x;
    AT (out[1]) = y;
    AT (shown) = weight;
  }
}

/* As in GIMP's IFS Fractal, a point whose colour is out of range is not drawn. */
static void
mix_colors (const FrondFlameMap *map, FrondPoints *from, FrondPoints *to, int first, int count)
{
  for (int at = first; at < first + count; at += LANES)
    for (int c = 0; c < 3; c++)
    {
      Reals value = apply_row (map->mix[c], AT (from->color[0]), AT (from->color[1]))
                    + map->mix[c][2] * AT (from->color[2]);
      AT (to->shown) = v_pick (v_abs (value - 0.5F) < 0.502F, AT (to->shown), SPLAT (0.0F));
      AT (to->color[c]) = v_pick (v_abs (value) < 1e6F, value, SPLAT (0.0F));
    }
}

static void
apply_map (const FrondFlame *flame, const FrondFlameMap *map, FrondSwarm *swarm, FrondPoints *from,
           FrondPoints *to, int first, int count)
{
  float *rows[FROND_N_ROWS];
  find_rows (swarm, from, to, first, flame->is_indexed, rows);
  float *const *out = rows + FROND_ROW_SUM;
  for (int c = 0; !flame->mixes && c < flame->n_colors; c++)
  {
    const float keep = map->keep[c], add = map->add[c];
    for (int at = first; at < first + count; at += LANES)
      AT (to->color[c]) = keep * AT (from->color[c]) + add;
  }
  if (flame->hides)
    memcpy (to->hidden + first, from->hidden + first, (gsize) count * sizeof (float));
  apply_pre (map, rows + FROND_ROW_LAST, map->affine ? out : rows + FROND_ROW_ENTRY, count,
             flame->is_3d);
  if (!map->affine)
    apply_terms (map, swarm, rows, count, flame->is_3d);
  finish (map, swarm, rows, count, flame);
  if (flame->mixes)
    mix_colors (map, from, to, first, count);
  /* A variation may have made an index that is no number, and it would never become one again. */
  for (int at = first; map->recolors && at < first + count; at += LANES)
    AT (to->color[0]) =
        v_pick (v_abs (AT (to->color[0])) < FROND_FLAME_ESCAPE, AT (to->color[0]), SPLAT (0.0F));
}

/* Leaves each point's choice in @swarm->last, its rank among those of that choice in
 * @swarm->bins, and their numbers in @swarm->starts. */
static void
choose (const FrondFlame *flame, FrondSwarm *swarm)
{
  VectorRng rng_state = *(VectorRng *) swarm->rng_state;
  const int count = swarm->count;
  for (int at = 0; at < count; at += LANES)
    *(Uints *) (swarm->bins + at) = v_bits (&rng_state);
  *(VectorRng *) swarm->rng_state = rng_state;

  const guint64 n_maps = flame->n_maps;
  const FrondAlias *choices = flame->choices;
  memset (swarm->starts, 0, n_maps * sizeof *swarm->starts);
  for (int i = 0; i < count; i++)
  {
    guint64 draw = swarm->bins[i] * n_maps;
    guint32 slot = (guint32) (draw >> 32);
    FrondAlias alias = choices[n_maps * swarm->last[i] + slot];
    /* A mask, because a branch here could not be predicted. */
    guint32 map =
        alias.other ^ ((alias.other ^ slot) & -(guint32) ((guint32) draw < alias.threshold));
    swarm->last[i] = (guint16) map;
    swarm->bins[i] = swarm->starts[map]++;
  }
}

/* With xaos each point chooses by its last map, and the swarm is sorted by those choices. */
static void
sort_by_choice (const FrondFlame *flame, FrondSwarm *swarm)
{
  choose (flame, swarm);
  guint32 total = 0;
  for (guint m = 0; m <= flame->n_maps; m++)
  {
    guint32 count = m < flame->n_maps ? swarm->starts[m] : 0;
    swarm->starts[m] = total;
    total += count;
  }
  for (int i = 0; i < swarm->count; i++)
    swarm->indices[swarm->starts[swarm->last[i]] + swarm->bins[i]] = (guint32) i;
}

/* Without it the points are all alike, so it is enough to shuffle them and cut the swarm in
 * proportion. The random turn gives every point each place with the same chance. */
static void
deal (const FrondFlame *flame, FrondSwarm *swarm)
{
  const int count = swarm->count;
  const Uints bits = v_bits ((VectorRng *) swarm->rng_state);
  for (int at = 0; at < count; at += LANES)
    *(Uints *) (swarm->indices + at) =
        (*(Uints *) (swarm->shuffled + at) + (bits[0] >> 16)) & (guint32) (count - 1);
  double reached = bits[1] * 0x1p-32;
  for (guint m = 0; m < flame->n_maps; m++)
  {
    swarm->starts[m] = (guint32) MIN (reached, count);
    reached += flame->maps[m].share * count;
  }
  swarm->starts[flame->n_maps] = (guint32) count;
}

ALWAYS_INLINE void
gather (FrondSwarm *swarm, int n_places, int n_colors)
{
  const int count = swarm->count;
  for (int at = 0; at < count; at += 4)
  {
    const guint32 a = swarm->indices[at], b = swarm->indices[at + 1], c = swarm->indices[at + 2],
                  d = swarm->indices[at + 3];
    for (int k = 0; k < n_places + n_colors; k++)
    {
      const float *from = k < n_places ? swarm->now.place[k] : swarm->now.color[k - n_places];
      float *to = k < n_places ? swarm->spare.place[k] : swarm->spare.color[k - n_places];
      *(FrondPixel *) (to + at) = (FrondPixel) { from[a], from[b], from[c], from[d] };
    }
  }
}

void
AT_LEVEL (frond_flame_step) (const FrondFlame *flame, FrondSwarm *swarm)
{
  const guint32 *starts = swarm->starts;
  if (flame->n_rows > 1)
    sort_by_choice (flame, swarm);
  else
    deal (flame, swarm);
  if (!flame->is_3d && flame->n_colors <= 1)
    gather (swarm, 2, 1);
  else
    gather (swarm, 3, 3);
  for (int i = 0; flame->hides && i < swarm->count; i++)
    swarm->spare.hidden[i] = swarm->now.hidden[swarm->indices[i]];

  for (guint m = 0; m < flame->n_maps; m++)
  {
    int first = (int) starts[m], count = (int) starts[m + 1] - first;
    if (count > 0)
      apply_map (flame, &flame->maps[m], swarm, &swarm->spare, &swarm->now, first, count);
    for (int i = 0; flame->n_rows > 1 && i < count; i++)
      swarm->last[first + i] = (guint16) m;
  }
}

void
AT_LEVEL (frond_flame_bend) (const FrondFlameMap *map, FrondSwarm *swarm)
{
  const FrondFlame flame = { .is_3d = TRUE, .is_indexed = TRUE, .hides = TRUE, .n_colors = 3 };
  apply_map (&flame, map, swarm, &swarm->now, &swarm->spare, 0, swarm->count);
}

static void
apply_final (const FrondFlame *flame, const FrondFlameMap *final, FrondSwarm *swarm,
             FrondPoints *now, FrondPoints *seen)
{
  guint64 escapes = swarm->escapes;
  apply_map (flame, final, swarm, now, seen, 0, swarm->count);
  swarm->escapes = escapes;
  for (int at = 0; at < swarm->count; at += LANES)
    AT (seen->shown) = final->drops_escapes && final->shown > 0
                           ? v_pick (AT (seen->shown) > 0, AT (now->shown), SPLAT (0.0F))
                           : AT (now->shown);
  for (int at = 0; final->shown < 1 && at < swarm->count; at += LANES)
  {
    Ints applied = v_random ((VectorRng *) swarm->rng_state) < final->shown;
    for (int k = 0; k < 3; k++)
    {
      AT (seen->place[k]) = v_pick (applied, AT (seen->place[k]), AT (now->place[k]));
      AT (seen->color[k]) = v_pick (applied, AT (seen->color[k]), AT (now->color[k]));
    }
    AT (seen->hidden) = v_pick (applied, AT (seen->hidden), AT (now->hidden));
  }
}

const FrondPoints *
AT_LEVEL (frond_flame_look) (const FrondFlame *flame, FrondSwarm *swarm)
{
  FrondPoints *seen = &swarm->spare;
  if (flame->n_finals == 0 && !flame->is_3d && !flame->lens)
    return &swarm->now;
  if (flame->n_finals == 0)
    *seen = swarm->now;
  for (guint i = 0; i < flame->n_finals; i++)
  {
    FrondPoints *from = i == 0 ? &swarm->now : seen;
    seen = i % 2 == 0 ? &swarm->spare : &swarm->other_spare;
    apply_final (flame, &flame->maps[flame->n_maps + i], swarm, from, seen);
  }
  if (flame->lens)
  {
    float *rows[FROND_N_ROWS];
    find_rows (swarm, seen, seen, 0, TRUE, rows);
    AT_LEVEL (frond_run) (flame->lens, rows, swarm->count, swarm->rng_state);
    return seen;
  }
  for (int at = 0; flame->is_3d && at < swarm->count; at += LANES)
  {
    Reals x = AT (seen->place[0]), y = AT (seen->place[1]), z = AT (seen->place[2]), rows[3];
    for (int k = 0; k < 3; k++)
      rows[k] = apply_row (flame->camera[k], x, y) + flame->camera[k][2] * z;
    AT (seen->place[0]) = rows[0] / rows[2];
    AT (seen->place[1]) = rows[1] / rows[2];
    /* What lies behind the camera is not seen. */
    AT (seen->shown) = v_pick (rows[2] > 0, AT (seen->shown), SPLAT (0.0F));
  }
  return seen;
}

static void
find_bins (const FrondPoints *points, FrondSwarm *swarm, FrondAffine m, gboolean jitters,
           const FrondHistogram *histogram)
{
  const float rows[2][4] = { { (float) m.a, (float) m.b, 0, (float) m.e },
                             { (float) m.c, (float) m.d, 0, (float) m.f } };
  const FrondHistogram h = *histogram;
  for (int at = 0; at < swarm->count; at += LANES)
  {
    Reals x = AT (points->place[0]), y = AT (points->place[1]);
    Reals u = apply_row (rows[0], x, y), v = apply_row (rows[1], x, y);
    if (jitters)
    {
      u += AT (swarm->varied[0]);
      v += AT (swarm->varied[1]);
    }
    *(Ints *) (swarm->bins + at) = find_bin (&h, u, v, AT (points->shown) > 0, at % FROND_POOL);
  }
}

/* A colour matrix, or the light of condensation, can take a colour far outside 0 to 1. */
ALWAYS_INLINE FrondPixel
limit_hit (FrondPixel hit)
{
  const FrondPixelBits most = (FrondPixelBits) (FROND_MAX_HIT - (FrondPixel) { 0 });
  const FrondPixelBits fits = hit < FROND_MAX_HIT;
  return (FrondPixel) ((((FrondPixelBits) hit & fits) | (most & ~fits)) & (hit > 0));
}

/* With @whole, the usual case, a hit is looked up there and needs no arithmetic. */
ALWAYS_INLINE gboolean
add_hits (const FrondFlame *flame, const FrondPoints *points, FrondSwarm *swarm, float unit,
          float dither, Bin *sums, int n_colors, const FrondPixelBits *whole, gboolean queued)
{
  const FrondPixel *palette = flame->palette;
  const FrondPixel gain = flame->gain * unit;
  const int count = swarm->count;
  Bin seen = { 0 };
  for (gssize first = 0; first < count; first += BATCH)
  {
    Bin colors[BATCH];
#pragma GCC unroll 8
    for (gssize i = first; i < first + BATCH; i++)
    {
      if (!queued)
        __builtin_prefetch (&sums[swarm->bins[i + PREFETCH]], 1);
      FrondPixel hit = points->shown[i] * gain;
      if (n_colors == 1)
        hit *= palette[swarm->indices[i]];
      else if (n_colors == 3)
        hit = limit_hit (
            hit
            * (FrondPixel) { points->color[0][i], points->color[1][i], points->color[2][i], 1 });
      colors[i - first] = (Bin) (whole ? whole[swarm->indices[i]]
                                       : __builtin_convertvector (hit + dither, FrondPixelBits));
    }
    if (queued)
      memcpy (sums + first, colors, sizeof colors);
    else
      seen |= add_batch (sums, swarm->bins + first, colors);
  }
  return is_full (seen);
}

ALWAYS_INLINE gboolean
plot (const FrondFlame *flame, const FrondPoints *points, FrondSwarm *swarm, float unit,
      const FrondHistogram *histogram, gboolean queued)
{
  Bin *sums = (Bin *) histogram->values;
  /* Rounding at random keeps the sums of faint points right on average. */
  const float dither = v_random ((VectorRng *) swarm->rng_state)[0],
              size = (float) flame->n_palette;
  if (flame->n_colors != 1)
    return flame->n_colors ? add_hits (flame, points, swarm, unit, dither, sums, 3, NULL, queued)
                           : add_hits (flame, points, swarm, unit, dither, sums, 0, NULL, queued);
  for (int at = 0; at < swarm->count; at += LANES)
  {
    Reals index = size * AT (points->color[0]);
    *(Ints *) (swarm->indices + at) = __builtin_convertvector (
        v_pick (index > 0, v_min (index, SPLAT (size - 1)), SPLAT (0.0F)), Ints);
  }
  if (!histogram->palette)
    return add_hits (flame, points, swarm, unit, dither, sums, 1, NULL, queued);
  if (!queued)
    return add_hits (flame, points, swarm, unit, dither, sums, 1, histogram->palette, FALSE);
  memcpy (histogram->values, swarm->indices, (gsize) swarm->count * sizeof *swarm->indices);
  return FALSE;
}

gboolean
AT_LEVEL (frond_flame_plot) (const FrondFlame *flame, FrondSwarm *swarm, FrondAffine to_pixels,
                             float unit, const FrondHistogram *histogram)
{
  const FrondPoints *points = AT_LEVEL (frond_flame_look) (flame, swarm);
  find_bins (points, swarm, to_pixels, flame->jitters, histogram);
  return histogram->queued ? plot (flame, points, swarm, unit, histogram, TRUE)
                           : plot (flame, points, swarm, unit, histogram, FALSE);
}
