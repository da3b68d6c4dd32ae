#include "search/fit-orbit.h"

#define WARM_UP 48
#define BATCH 256 /* steps */

/* A run of a large map leaves an ever fainter trail, which the renderer follows much further than
 * the fitter's few points would. So a weight above this counts several times. */
#define LARGE_WEIGHT 0.5
#define TRAIL_GAIN 3

void
frond_orbit_run (const FrondOrbitTable *table, const FrondOrbit *from, FrondOrbit *steps,
                 int n_steps, FrondRng *rng)
{
  FrondPixel x = from->x, y = from->y;
  FrondRng own = *rng;
  guint8 maps[4];
  memcpy (maps, from->maps, sizeof maps);
  for (FrondOrbit *step = steps; step < steps + n_steps; step++)
  {
    const guint64 bits = frond_rng_next (&own);
    for (int k = 0; k < 4; k++)
      maps[k] = table->choices[maps[k] * table->stride + (bits >> (16 * k)) % FROND_ORBIT_CHOICES];
    const FrondSquare m = frond_square_gather (table->linear, maps);
    const FrondSquare shift = frond_square_gather (table->shift, maps);
    const FrondPixel next_x = m.v[0] * x + m.v[1] * y + shift.v[0];
    step->y = y = m.v[2] * x + m.v[3] * y + shift.v[1];
    step->x = x = next_x;
    for (int k = 0; k < 4; k++)
      step->maps[k] = maps[k];
  }
  *rng = own;
}

/* Shares @row among the maps that copy the piece @last. */
static void
fill_choices (guint8 *row, const FrondCollage *collage, const double *weights, guint last)
{
  double sums[FROND_COLLAGE_ROOM], total = 0;
  for (guint i = 0; i < collage->n_maps; i++)
    sums[i] = total += collage->omitted[i] & frond_bit (last) ? 1e-9 : weights[i];
  gsize filled = 0;
  for (guint i = 0; i < collage->n_maps; i++)
  {
    const gsize end = (gsize) lround (sums[i] / total * FROND_ORBIT_CHOICES);
    memset (row + filled, (int) i, end - filled);
    filled = end;
  }
}

FrondOrbit
frond_orbit_start (FrondOrbitTable *table, const FrondCollage *collage, const FrondFitGrid *grid,
                   FrondRng *rng)
{
  double weights[FROND_COLLAGE_ROOM];
  for (guint i = 0; i < collage->n_maps; i++)
  {
    const FrondAffine m = collage->maps[i];
    const float e = (float) (m.e * grid->scale), f = (float) (m.f * grid->scale);
    table->linear[i] = (FrondPixel) { (float) m.a, (float) m.b, (float) m.c, (float) m.d };
    table->shift[i] = (FrondPixel) { e, f };
    weights[i] = frond_collage_weigh (m);
    if (!frond_fit_is_symmetry (m))
      weights[i] += TRAIL_GAIN * MAX (weights[i] - LARGE_WEIGHT, 0);
  }
  table->stride = frond_collage_is_recurrent (collage) ? FROND_ORBIT_CHOICES : 0;
  for (guint last = 0; last < (table->stride ? collage->n_maps : 1); last++)
    fill_choices (table->choices + last * table->stride, collage, weights, last);
  FrondOrbit steps[WARM_UP];
  frond_orbit_run (table, &(FrondOrbit) { 0 }, steps, WARM_UP, rng);
  return steps[WARM_UP - 1];
}

/* Marks the cells that are reached in @owners, or if that is NULL in @reached. */
static void
play (const FrondCollage *collage, const FrondFitGrid *grid, double density, FrondRng *rng,
      guint64 *owners, guint8 *reached)
{
  g_autofree FrondOrbitTable *table = g_new (FrondOrbitTable, 1);
  FrondOrbit steps[BATCH];
  FrondPixelBits cells[BATCH];
  const float width = (float) grid->width, height = (float) grid->height;
  const float x0 = (float) grid->origin.x, y0 = (float) grid->origin.y;
  steps[BATCH - 1] = frond_orbit_start (table, collage, grid, rng);
  for (int left = (int) (density * grid->area); left >= 0; left -= 4 * BATCH)
  {
    frond_orbit_run (table, &steps[BATCH - 1], steps, BATCH, rng);
    for (int i = 0; i < BATCH; i++)
    {
      const FrondPixel x = frond_orbit_clamp (steps[i].x + x0, width - 1);
      const FrondPixel y = frond_orbit_clamp (steps[i].y + y0, height - 1);
      cells[i] = __builtin_convertvector (x, FrondPixelBits)
                 + __builtin_convertvector (y, FrondPixelBits) * (int) width;
    }
    for (int i = 0; i < BATCH && owners; i++)
      for (int k = 0; k < 4; k++)
        owners[cells[i][k]] |= frond_bit (steps[i].maps[k]);
    for (int i = 0; i < BATCH && !owners; i++)
      for (int k = 0; k < 4; k++)
        reached[cells[i][k]] = 1;
  }
}

guint64 *
frond_collage_plot (const FrondCollage *collage, const FrondFitGrid *grid, double density,
                    FrondRng *rng)
{
  guint64 *owners = g_new0 (guint64, frond_fit_grid_count (grid));
  play (collage, grid, density, rng, owners, NULL);
  return owners;
}

double
frond_collage_measure (const FrondCollage *collage, const FrondFitGrid *grid, double density,
                       FrondRng *rng)
{
  g_autofree guint8 *reached = g_new0 (guint8, frond_fit_grid_count (grid));
  play (collage, grid, density, rng, NULL, reached);
  double common = 0, area = 0;
  for (int i = 0; i < frond_fit_grid_count (grid); i++)
    if (reached[i])
    {
      common += grid->inside[i];
      /* The border stands for everything beyond it, so cells count more far from the shape. */
      area += 1 + MIN (2 * grid->distance[i] / grid->scale, 1);
    }
  return common / (area + grid->area - common);
}
