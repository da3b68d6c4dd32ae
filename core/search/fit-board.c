#include "search/fit-board.h"

#include "search/fit-strokes.h"

#define N_PLACES 4
#define N_TURNS 12
#define N_NUDGES 40

/* A cell, with a chance in proportion to its weight if that is positive. */
static int
draw_cell (const FrondBoard *board, const float *weights)
{
  const int count = frond_fit_grid_count (board->grid);
  double total = 0;
  for (int i = 0; i < count; i++)
    total += MAX (weights[i], 0);
  double left = total * frond_rng_uniform (board->rng);
  int cell = 0;
  for (; cell < count - 1 && left >= MAX (weights[cell], 0); cell++)
    left -= MAX (weights[cell], 0);
  return cell;
}

typedef struct
{
  double mass, x, y, xx, xy, yy;
} Moments;

static inline void
add_moments (Moments *sums, FrondPoint p, double weight)
{
  sums->mass += weight;
  sums->x += weight * p.x;
  sums->y += weight * p.y;
  sums->xx += weight * p.x * p.x;
  sums->xy += weight * p.x * p.y;
  sums->yy += weight * p.y * p.y;
}

/* Cholesky's factor of the covariance, to which the extent of a @cell adds a twelfth. */
static FrondAffine
to_ellipse (Moments sums, double cell)
{
  const double mass = sums.mass + 1e-9, x = sums.x / mass, y = sums.y / mass;
  const double a = sqrt (sums.xx / mass - x * x + cell * cell / 12);
  const double c = (sums.xy / mass - x * y) / a;
  return (FrondAffine) { a, 0, c, sqrt (sums.yy / mass - y * y + cell * cell / 12 - c * c), x, y };
}

/* The ellipse of inertia of the shape's part within @radius of @center. */
static FrondAffine
find_ellipse (const FrondFitGrid *grid, FrondPoint center, double radius)
{
  const int first =
      frond_fit_grid_find (grid, (FrondPoint) { center.x - radius, center.y - radius });
  const int last =
      frond_fit_grid_find (grid, (FrondPoint) { center.x + radius, center.y + radius });
  const FrondPoint corner = frond_fit_grid_get_center (grid, 0);
  const double cell = 1 / grid->scale;
  Moments moments = { 0 };
  for (int j = first / grid->width; j <= last / grid->width; j++)
    for (int i = first % grid->width; i <= last % grid->width; i++)
    {
      const double u = corner.x + i * cell - center.x, v = corner.y + j * cell - center.y;
      if (u * u + v * v < radius * radius)
        add_moments (&moments, (FrondPoint) { u, v }, grid->inside[j * grid->width + i]);
    }
  return frond_affine_compose (frond_affine_shift (center.x, center.y), to_ellipse (moments, cell));
}

FrondBoard
frond_board_make (const FrondFitGrid *grid, FrondRng *rng)
{
  const int count = frond_fit_grid_count (grid);
  FrondBoard board = { grid, rng, g_new (float, count), .share = 1,
                       .ellipse = find_ellipse (grid, (FrondPoint) { 0, 0 }, 1e6) };
  double sum = frond_rng_uniform (rng);
  int n_points = 0;
  for (int i = 0; i < count; i++)
  {
    for (sum += grid->inside[i] / grid->area * FROND_BOARD_POINTS;
         sum >= 1 && n_points < FROND_BOARD_POINTS; sum--)
      board.points[n_points++] = frond_fit_grid_get_center (grid, i);
  }
  for (int i = 0; i < count; i++)
    board.gains[i] = grid->inside[i] - (grid->distance[i] > 0 ? 0.5F : 0);
  board.rectangle = frond_stroke_enclose (board.points, FROND_BOARD_POINTS);
  return board;
}

static double
rate_copy (const FrondBoard *board, FrondAffine map)
{
  double sum = 0;
  for (int i = 0; i < FROND_BOARD_POINTS; i++)
    sum +=
        board->gains[frond_fit_grid_find (board->grid, frond_affine_apply (map, board->points[i]))];
  return sum;
}

/* A map that lays the shape's ellipse on @ellipse, at any angle and either way up. */
static FrondAffine
draw_copy (const FrondBoard *board, FrondAffine ellipse)
{
  const double side = frond_rng_below (board->rng, 2) ? 1 : -1;
  const FrondAffine turn =
      frond_affine_place ((FrondPoint) { 0, 0 }, 1, side, frond_rng_between (board->rng, 0, 360));
  return frond_collage_limit (frond_affine_compose (
      ellipse, frond_affine_compose (turn, frond_affine_invert (board->ellipse))));
}

static void
try_turns (const FrondBoard *board, FrondAffine ellipse, int n_turns, FrondRatedCopy *best)
{
  for (int i = 0; i < n_turns; i++)
  {
    const FrondAffine map = draw_copy (board, ellipse);
    const double rating = rate_copy (board, map);
    if (rating > best->rating)
      *best = (FrondRatedCopy) { map, rating };
  }
}

/* The size is drawn first, because the collage alone would always favour the identity. */
FrondAffine
frond_board_lay_patch (const FrondBoard *board, double size)
{
  const double radius = size * exp (frond_rng_between (board->rng, log (0.3), log (2.3)));
  FrondRatedCopy best = { .rating = -INFINITY };
  for (int i = 0; i < N_PLACES; i++)
  {
    const FrondPoint center =
        frond_fit_grid_get_center (board->grid, draw_cell (board, board->gains));
    try_turns (board, find_ellipse (board->grid, center, radius), N_TURNS, &best);
  }
  return best.map;
}

FrondAffine
frond_board_lay_stroke (const FrondBoard *board)
{
  const FrondAffine stroke = frond_stroke_find (
      board->grid, frond_fit_grid_get_center (board->grid, draw_cell (board, board->gains)));
  const double side = frond_rng_below (board->rng, 2) ? 1 : -1;
  const FrondAffine turn =
      frond_affine_place ((FrondPoint) { 0, 0 }, 1, side, 90.0 * frond_rng_below (board->rng, 4));
  return frond_collage_limit (frond_affine_compose (
      stroke, frond_affine_compose (turn, frond_affine_invert (board->rectangle))));
}

FrondAffine
frond_board_lay_large (const FrondBoard *board)
{
  FrondRatedCopy best = { .rating = -INFINITY };
  try_turns (board, board->ellipse, 2 * N_TURNS, &best);
  return best.map;
}

FrondAffine
frond_board_lay_turned (const FrondBoard *board, FrondAffine host)
{
  FrondRatedCopy best = { .rating = -INFINITY };
  try_turns (board, frond_affine_compose (host, board->ellipse), 3, &best);
  return best.map;
}

/* What a copy would gain. A large one counts as no more than a middling one, because the collage
 * alone would always favour the identity. */
static double
rate_area (const FrondBoard *board, FrondAffine map)
{
  return MIN (board->share * fabs (frond_affine_det (map)) + 0.015, 0.2) * rate_copy (board, map);
}

FrondRatedCopy
frond_board_nudge (const FrondBoard *board, FrondAffine map)
{
  const FrondAffine from_ellipse = frond_affine_invert (board->ellipse);
  FrondRatedCopy best = { map, rate_area (board, map) };
  for (int i = 0; i < N_NUDGES; i++)
  {
    const double size = 0.3 * (1 - 0.8 * i / N_NUDGES);
    double by[6];
    for (int k = 0; k < 6; k++)
      by[k] = frond_rng_between (board->rng, -size, size);
    const FrondAffine step = { 1 + by[0], by[1], by[2], 1 + by[3], 1.4 * by[4], 1.4 * by[5] };
    map = frond_collage_limit (
        frond_affine_compose (best.map, frond_affine_in_frame (step, from_ellipse)));
    const double rating = rate_area (board, map);
    if (rating > best.rating)
      best = (FrondRatedCopy) { map, rating };
  }
  return best;
}

void
frond_board_sample (FrondBoard *board, const guint64 *cells, guint64 pieces)
{
  const int count = frond_fit_grid_count (board->grid);
  int n_reached = 0, n_points = 0;
  for (int i = 0; i < count; i++)
    n_reached += (cells[i] & pieces) != 0;
  double sum = 0.5;
  for (int i = 0; i < count; i++)
    for (sum += cells[i] & pieces ? (double) FROND_BOARD_POINTS / n_reached : 0;
         sum >= 1 && n_points < FROND_BOARD_POINTS; sum--)
      board->points[n_points++] = frond_fit_grid_get_center (board->grid, i);
  board->share = n_reached / board->grid->area;
}

void
frond_board_frame (FrondBoard *board)
{
  Moments moments = { 0 };
  for (int i = 0; i < FROND_BOARD_POINTS; i++)
    add_moments (&moments, board->points[i], 1);
  board->ellipse = to_ellipse (moments, 1 / board->grid->scale);
  board->rectangle = frond_stroke_enclose (board->points, FROND_BOARD_POINTS);
}
