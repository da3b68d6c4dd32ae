#include "search/fit-descent.h"

#define PULL 0.01F /* the loss from a point, for each cell that it strays */
#define LEAST_POINTS 1024
#define CELL_COST 0.1 /* in points */
#define SETTLED_PACE 0.35

/* Adam's decay rates. */
#define MOMENTUM 0.6
#define MEMORY 0.95

/* Where a step's points are: at a cell's centre, and so far on toward the next ones. */
typedef struct
{
  FrondPixelBits cells;
  FrondPixel u, v;
} Place;

typedef struct
{
  const FrondFitGrid *grid;
  int n_steps; /* of the orbit */
  FrondOrbit *steps;
  Place *places;
  float *field; /* each cell's density, and then the loss's derivative by that */
  float spill;
  FrondOrbitTable *table;
} Pass;

/* Two neighbouring cells. */
typedef float Pair __attribute__ ((vector_size (8), aligned (4)));

static int
count_samples (const FrondDescent *descent, const FrondFitGrid *grid)
{
  return (int) MAX (descent->density * grid->area, LEAST_POINTS);
}

double
frond_descent_get_cost (const FrondDescent *descent, const FrondFitGrid *grid)
{
  return descent->n_steps
         * (count_samples (descent, grid) + CELL_COST * frond_fit_grid_count (grid));
}

static void
splat (Pass *pass)
{
  const FrondFitGrid *grid = pass->grid;
  const int width = grid->width, n_steps = pass->n_steps;
  const float x0 = (float) grid->origin.x - 0.5F, y0 = (float) grid->origin.y - 0.5F;
  const float last_x = (float) width - 1.01F, last_y = (float) grid->height - 1.01F;
  Place *places = pass->places;
  for (int i = 0; i < n_steps; i++)
  {
    const FrondPixel x = frond_orbit_clamp (pass->steps[i].x + x0, last_x);
    const FrondPixel y = frond_orbit_clamp (pass->steps[i].y + y0, last_y);
    const FrondPixelBits column = __builtin_convertvector (x, FrondPixelBits);
    const FrondPixelBits row = __builtin_convertvector (y, FrondPixelBits);
    places[i] = (Place) { row * width + column, x - __builtin_convertvector (column, FrondPixel),
                          y - __builtin_convertvector (row, FrondPixel) };
  }
  float *field = memset (pass->field, 0, sizeof (float) * (gsize) frond_fit_grid_count (grid));
  for (int i = 0; i < n_steps; i++)
  {
    const FrondPixel u = places[i].u, v = places[i].v, both = u * v;
    const FrondSquare shares =
        frond_square_from_columns (1 - u - v + both, u - both, v - both, both);
#pragma GCC unroll 4
    for (int k = 0; k < 4; k++)
    {
      float *at = field + places[i].cells[k];
      *(Pair *) at += __builtin_shufflevector (shares.v[k], shares.v[k], 0, 1);
      *(Pair *) (at + width) += __builtin_shufflevector (shares.v[k], shares.v[k], 2, 3);
    }
  }
}

/* Points that leave the grid pile up on its rim. A full cell costs no more for a further point, so
 * the pile would draw the maps outward for ever. */
static void
clear_rim (Pass *pass)
{
  const gsize width = (gsize) pass->grid->width, height = (gsize) pass->grid->height;
  memset (pass->field, 0, sizeof (float) * 2 * width);
  for (gsize y = 2; y < height - 1; y++)
    memset (pass->field + y * width - 2, 0, sizeof (float) * 4);
  memset (pass->field + (height - 2) * width, 0, sizeof (float) * 2 * width);
}

/* A cell of density r has the cover 1 - 1 / (1 + r + r² / 2), which is near 1 - exp (-r). The
 * loss is -I / U, whose derivative by a cover is in proportion to (1 - s) I / U - s, where s is
 * the shape's share of the cell. */
static void
differentiate_cells (Pass *pass, float overlap)
{
  const float *inside = pass->grid->inside, *distance = pass->grid->distance;
  const int count = frond_fit_grid_count (pass->grid);
  float *field = pass->field;
  for (int i = 0; i + 4 <= count; i += 4)
  {
    const FrondPixel r = *(FrondPixel *) &field[i], s = *(const FrondPixel *) &inside[i];
    const FrondPixel bare = 1 / (1 + r + 0.5F * r * r);
    *(FrondPixel *) &field[i] =
        ((1 - s) * overlap - s) * (1 + r) * bare * bare + PULL * *(const FrondPixel *) &distance[i];
  }
  for (int i = count & ~3; i < count; i++)
    field[i] = PULL * distance[i];
}

static inline FrondPixel
read_corners (const float *at, int width)
{
  return __builtin_shufflevector (*(const Pair *) at, *(const Pair *) (at + width), 0, 1, 2, 3);
}

/* Sums for each map the loss's derivatives: by a, b, c and d; and by e and f. */
static void
run_back (const Pass *pass, FrondPixel *by_linear, FrondPixel *by_shift)
{
  const int width = pass->grid->width;
  const float *field = pass->field;
  FrondPixel by_x = { 0 }, by_y = { 0 };
  for (int i = pass->n_steps - 1; i > 0; i--)
  {
    const Place *place = &pass->places[i];
    const FrondSquare at =
        frond_square_from_columns (read_corners (field + place->cells[0], width),
                                   read_corners (field + place->cells[1], width),
                                   read_corners (field + place->cells[2], width),
                                   read_corners (field + place->cells[3], width));
    const FrondPixel right = at.v[1] - at.v[0], up = at.v[2] - at.v[0];
    const FrondPixel twist = at.v[3] - at.v[2] - right;
    by_x += right + twist * place->v;
    by_y += up + twist * place->u;

    const guint8 *maps = pass->steps[i].maps;
    const FrondPixel x = pass->steps[i - 1].x, y = pass->steps[i - 1].y;
    const FrondSquare linear = frond_square_from_columns (by_x * x, by_x * y, by_y * x, by_y * y);
    const FrondSquare shift = frond_square_from_columns (by_x, by_y, by_x, by_y);
#pragma GCC unroll 4
    for (int k = 0; k < 4; k++)
    {
      by_linear[maps[k]] += linear.v[k];
      by_shift[maps[k]] += shift.v[k];
    }
    const FrondSquare m = frond_square_gather (pass->table->linear, maps);
    const FrondPixel before_x = m.v[0] * by_x + m.v[2] * by_y;
    by_y = m.v[1] * by_x + m.v[3] * by_y;
    by_x = before_x;
  }
}

/* Fills @gradients with the loss's derivatives by a to f. They leave out that a map's weight
 * changes with it, which makes no difference to the fits. */
static void
find_gradients (Pass *pass, const FrondCollage *collage, FrondRng *rng, double gradients[][6])
{
  const FrondOrbit first = frond_orbit_start (pass->table, collage, pass->grid, rng);
  frond_orbit_run (pass->table, &first, pass->steps, pass->n_steps, rng);
  splat (pass);
  clear_rim (pass);
  differentiate_cells (pass, pass->spill);
  FrondPixel by_linear[FROND_COLLAGE_ROOM] = { { 0 } }, by_shift[FROND_COLLAGE_ROOM] = { { 0 } };
  run_back (pass, by_linear, by_shift);
  for (guint i = 0; i < collage->n_maps; i++)
    for (int k = 0; k < 6; k++)
      gradients[i][k] = k < 4 ? by_linear[i][k] : by_shift[i][k - 4] * pass->grid->scale;
}

/* Adam's state for one map. It works along and across the map's copy, because a thin copy has far
 * to go along its stroke, and little room across it. */
typedef struct
{
  FrondPoint axis;
  double along, across; /* factors of the rate */
  double means[6], squares[6];
} Stepper;

static Stepper
stepper_make (FrondAffine m, double pace)
{
  const double angle =
      atan2 (2 * (m.a * m.c + m.b * m.d), m.a * m.a + m.b * m.b - m.c * m.c - m.d * m.d) / 2;
  const double thinness = frond_affine_stretch (m) / frond_affine_squeeze (m);
  return (Stepper) { { cos (angle), sin (angle) },
                     pace * pow (thinness, 0.4),
                     pace * pow (thinness, -0.3) };
}

/* The means are left to start from 0, so that the first steps are gentle. */
static double
find_move (Stepper *stepper, int k, double gradient)
{
  stepper->means[k] += (1 - MOMENTUM) * (gradient - stepper->means[k]);
  stepper->squares[k] += (1 - MEMORY) * (gradient * gradient - stepper->squares[k]);
  return stepper->means[k] / sqrt (stepper->squares[k] + 1e-12);
}

static FrondAffine
take_step (Stepper *stepper, FrondAffine m, const double gradient[6], double rate)
{
  static const int columns[3][2] = { { 0, 2 }, { 1, 3 }, { 4, 5 } };
  const FrondPoint axis = stepper->axis;
  double moves[6];
  for (int k = 0; k < 3; k++)
  {
    const double x = gradient[columns[k][0]], y = gradient[columns[k][1]];
    const double along = stepper->along * find_move (stepper, k, axis.x * x + axis.y * y);
    const double across = stepper->across * find_move (stepper, k + 3, axis.x * y - axis.y * x);
    moves[columns[k][0]] = rate * (axis.x * along - axis.y * across);
    moves[columns[k][1]] = rate * (axis.y * along + axis.x * across);
  }
  return frond_collage_limit ((FrondAffine) { m.a - moves[0], m.b - moves[1], m.c - moves[2],
                                              m.d - moves[3], m.e - moves[4], m.f - moves[5] });
}

void
frond_collage_descend (FrondCollage *collage, const FrondFitGrid *grid, const FrondDescent *descent,
                       guint64 settled, FrondRng *rng, GCancellable *stop)
{
  const int n_steps = count_samples (descent, grid) / 4;
  g_autofree FrondOrbit *steps = g_new (FrondOrbit, n_steps);
  g_autofree Place *places = g_new0 (Place, n_steps);
  g_autofree float *field = g_new (float, frond_fit_grid_count (grid));
  g_autofree FrondOrbitTable *table = g_new (FrondOrbitTable, 1);
  Pass pass = { grid, n_steps, steps, places, field, (float) descent->spill, table };
  double gradients[FROND_COLLAGE_ROOM][6] = { { 0 } };
  Stepper steppers[FROND_COLLAGE_ROOM];
  for (guint i = 0; i < collage->n_maps; i++)
    steppers[i] = stepper_make (collage->maps[i], (settled >> i) & 1 ? SETTLED_PACE : 1);
  for (int step = 0; step < descent->n_steps && !g_cancellable_is_cancelled (stop); step++)
  {
    find_gradients (&pass, collage, rng, gradients);
    const double rate = descent->rate / grid->scale * (1 - (double) step / descent->n_steps)
                        * sqrt (1 - pow (MEMORY, step + 1));
    for (guint i = 0; i < collage->n_maps; i++)
      if (!frond_fit_is_symmetry (collage->maps[i]))
        collage->maps[i] = take_step (&steppers[i], collage->maps[i], gradients[i], rate);
  }
}
