#include "search/fit-orbit.h"

/* Limits on a map's singular values. */
#define MOST_STRETCH 0.92
#define THIN_SQUEEZE 0.3       /* a copy that is thinner than this */
#define MOST_THIN_STRETCH 0.98 /* may be so long, as a letter's stem is */
#define LEAST_STRETCH 0.1
#define LEAST_SQUEEZE 0.02

/* A thin copy reaches more cells than its area says. */
#define EXTRA_WEIGHT 0.015
#define WARM_UP 48
#define BATCH 256 /* steps */

FrondAffine
frond_collage_limit (FrondAffine map)
{
  /* The linear part is a turn times p plus a mirror times q, with singular values |p ± q|. */
  FrondPoint turn = { (map.a + map.d) / 2, (map.c - map.b) / 2 };
  FrondPoint mirror = { (map.a - map.d) / 2, (map.c + map.b) / 2 };
  turn.x += turn.x == 0 && turn.y == 0 ? 1e-9 : 0;
  mirror.x += mirror.x == 0 && mirror.y == 0 ? 1e-10 : 0;
  const double p = sqrt (turn.x * turn.x + turn.y * turn.y);
  const double q = sqrt (mirror.x * mirror.x + mirror.y * mirror.y);
  const double most = fabs (p - q) < THIN_SQUEEZE ? MOST_THIN_STRETCH : MOST_STRETCH;
  const double stretch = CLAMP (p + q, LEAST_STRETCH, most);
  const double squeeze = copysign (CLAMP (fabs (p - q), LEAST_SQUEEZE, MOST_STRETCH), p - q);
  const double j = (stretch + squeeze) / (2 * p), k = (stretch - squeeze) / (2 * q);
  return (FrondAffine) { j * turn.x + k * mirror.x,
                         k * mirror.y - j * turn.y,
                         j * turn.y + k * mirror.y,
                         j * turn.x - k * mirror.x,
                         map.e,
                         map.f };
}

void
frond_orbit_run (const FrondOrbitTable *table, const FrondOrbit *from, FrondOrbit *steps,
                 int n_steps, FrondRng *rng)
{
  FrondPixel x = from->x, y = from->y;
  FrondRng own = *rng;
  for (FrondOrbit *step = steps; step < steps + n_steps; step++)
  {
    const guint64 bits = frond_rng_next (&own);
    guint8 maps[4];
    for (int k = 0; k < 4; k++)
      maps[k] = table->choices[(bits >> (16 * k)) % sizeof table->choices];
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

FrondOrbit
frond_orbit_start (FrondOrbitTable *table, const FrondCollage *collage, const FrondFitGrid *grid,
                   FrondRng *rng)
{
  table->total_weight = 0;
  for (guint i = 0; i < collage->n_maps; i++)
  {
    const FrondAffine m = collage->maps[i];
    const float e = (float) (m.e * grid->scale), f = (float) (m.f * grid->scale);
    table->linear[i] = (FrondPixel) { (float) m.a, (float) m.b, (float) m.c, (float) m.d };
    table->shift[i] = (FrondPixel) { e, f };
    table->weights[i] = frond_fit_is_symmetry (m) ? FROND_FIT_SYMMETRY_WEIGHT
                                                  : fabs (frond_affine_det (m)) + EXTRA_WEIGHT;
    table->total_weight += table->weights[i];
  }
  double sum = 0;
  gsize filled = 0;
  for (guint i = 0; i < collage->n_maps; i++)
  {
    sum += table->weights[i];
    const gsize end = (gsize) (sum / table->total_weight * sizeof table->choices + 0.5);
    memset (table->choices + filled, (int) i, end - filled);
    filled = end;
  }
  FrondOrbit steps[WARM_UP];
  frond_orbit_run (table, &(FrondOrbit) { 0 }, steps, WARM_UP, rng);
  return steps[WARM_UP - 1];
}

/* Marks the cells that are reached in @owners, or if that is NULL in @reached. */
static void
play (const FrondCollage *collage, const FrondFitGrid *grid, double density, FrondRng *rng,
      guint64 *owners, guint8 *reached)
{
  FrondOrbitTable table;
  FrondOrbit steps[BATCH];
  FrondPixelBits cells[BATCH];
  const float width = (float) grid->width, height = (float) grid->height;
  const float x0 = (float) grid->origin.x, y0 = (float) grid->origin.y;
  steps[BATCH - 1] = frond_orbit_start (&table, collage, grid, rng);
  for (int left = (int) (density * grid->area); left >= 0; left -= 4 * BATCH)
  {
    frond_orbit_run (&table, &steps[BATCH - 1], steps, BATCH, rng);
    for (int i = 0; i < BATCH; i++)
    {
      const FrondPixel x = frond_orbit_clamp (steps[i].x + x0, width - 1);
      const FrondPixel y = frond_orbit_clamp (steps[i].y + y0, height - 1);
      cells[i] = __builtin_convertvector (x, FrondPixelBits)
                 + __builtin_convertvector (y, FrondPixelBits) * (int) width;
    }
    for (int i = 0; i < BATCH && owners; i++)
      for (int k = 0; k < 4; k++)
        owners[cells[i][k]] |= (guint64) 1 << steps[i].maps[k];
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
