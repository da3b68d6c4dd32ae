#include "search/fit-moves.h"

#include "search/fit-strokes.h"

#define N_POINTS 192
#define N_PLACES 4
#define N_TURNS 12
#define N_NUDGES 40
#define N_SCATTER_TRIES 2
#define N_JUMP_TRIES 3
#define N_DROP_TRIES 10
#define PLOT_DENSITY 6
#define DROP_DENSITY 4

/* The shape or the attractor as points, and what a further copy would gain in each cell. */
typedef struct
{
  const FrondFitGrid *grid;
  FrondRng *rng;
  FrondPoint points[N_POINTS];
  FrondAffine ellipse; /* from the unit disc to the shape's ellipse of inertia */
  float *gains;
  FrondAffine rectangle; /* around the shape */
  double share;          /* the points' area, where the shape's is 1 */
} Board;

/* A cell, with a chance in proportion to its weight if that is positive. */
static int
draw_cell (const Board *board, const float *weights)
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

static Board
board_make (const FrondFitGrid *grid, FrondRng *rng)
{
  const int count = frond_fit_grid_count (grid);
  Board board = { grid, rng, .ellipse = find_ellipse (grid, (FrondPoint) { 0, 0 }, 1e6),
                  g_new (float, count), .share = 1 };
  double sum = frond_rng_uniform (rng);
  int n_points = 0;
  for (int i = 0; i < count; i++)
  {
    for (sum += grid->inside[i] / grid->area * N_POINTS; sum >= 1 && n_points < N_POINTS; sum--)
      board.points[n_points++] = frond_fit_grid_get_center (grid, i);
  }
  for (int i = 0; i < count; i++)
    board.gains[i] = grid->inside[i] - (grid->distance[i] > 0 ? 0.5F : 0);
  board.rectangle = frond_stroke_enclose (board.points, N_POINTS);
  return board;
}

/* Copies must overlap to close one another's holes, so a covered cell keeps some worth. */
static void
cover (Board *board, int cell)
{
  board->gains[cell] *= board->gains[cell] > 0 ? 0.15F : 1;
}

static double
rate_copy (const Board *board, FrondAffine map)
{
  double sum = 0;
  for (int i = 0; i < N_POINTS; i++)
    sum +=
        board->gains[frond_fit_grid_find (board->grid, frond_affine_apply (map, board->points[i]))];
  return sum;
}

/* A map that lays the shape's ellipse on @ellipse, at any angle and either way up. */
static FrondAffine
draw_copy (const Board *board, FrondAffine ellipse)
{
  const double side = frond_rng_below (board->rng, 2) ? 1 : -1;
  const FrondAffine turn =
      frond_affine_place ((FrondPoint) { 0, 0 }, 1, side, frond_rng_between (board->rng, 0, 360));
  return frond_collage_limit (frond_affine_compose (
      ellipse, frond_affine_compose (turn, frond_affine_invert (board->ellipse))));
}

typedef struct
{
  FrondAffine map;
  double rating;
} Best;

static void
try_turns (const Board *board, FrondAffine ellipse, int n_turns, Best *best)
{
  for (int i = 0; i < n_turns; i++)
  {
    const FrondAffine map = draw_copy (board, ellipse);
    const double rating = rate_copy (board, map);
    if (rating > best->rating)
      *best = (Best) { map, rating };
  }
}

/* The size is drawn first, because the collage alone would always favour the identity. */
static FrondAffine
lay_copy (const Board *board, double size)
{
  const double radius = size * exp (frond_rng_between (board->rng, log (0.3), log (2.3)));
  Best best = { .rating = -INFINITY };
  for (int i = 0; i < N_PLACES; i++)
  {
    const FrondPoint center =
        frond_fit_grid_get_center (board->grid, draw_cell (board, board->gains));
    try_turns (board, find_ellipse (board->grid, center, radius), N_TURNS, &best);
  }
  return best.map;
}

/* A copy that is squeezed into a straight stroke, in any of the eight ways. */
static FrondAffine
lay_stroke (const Board *board)
{
  const FrondAffine stroke = frond_stroke_find (
      board->grid, frond_fit_grid_get_center (board->grid, draw_cell (board, board->gains)));
  const double side = frond_rng_below (board->rng, 2) ? 1 : -1;
  const FrondAffine turn =
      frond_affine_place ((FrondPoint) { 0, 0 }, 1, side, 90.0 * frond_rng_below (board->rng, 4));
  return frond_collage_limit (frond_affine_compose (
      stroke, frond_affine_compose (turn, frond_affine_invert (board->rectangle))));
}

/* A copy nearly as large as the shape, which makes use of any symmetry that it has. */
static FrondAffine
lay_large_copy (const Board *board)
{
  Best best = { .rating = -INFINITY };
  try_turns (board, board->ellipse, 2 * N_TURNS, &best);
  return best.map;
}

/* What a copy would gain. A large one counts as no more than a middling one, because the collage
 * alone would always favour the identity. */
static double
rate_area (const Board *board, FrondAffine map)
{
  return MIN (board->share * fabs (frond_affine_det (map)) + 0.015, 0.2) * rate_copy (board, map);
}

/* Climbs by random nudges, which are in proportion to the copy's length and width. */
static Best
nudge (const Board *board, FrondAffine map)
{
  const FrondAffine from_ellipse = frond_affine_invert (board->ellipse);
  Best best = { map, rate_area (board, map) };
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
      best = (Best) { map, rating };
  }
  return best;
}

void
frond_collage_scatter (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng)
{
  Board board = board_make (grid, rng);
  const double size = MIN (sqrt (10.0 / collage->n_maps), 1.5) * 0.95;
  const gboolean by_strokes = frond_rng_uniform (rng) < 0.7;
  for (guint i = 0; i < collage->n_maps; i++)
  {
    if (frond_fit_is_symmetry (collage->maps[i]))
      continue;
    Best best = { .rating = -INFINITY };
    for (int k = 0; k < N_SCATTER_TRIES; k++)
    {
      const Best next = nudge (&board, by_strokes ? lay_stroke (&board) : lay_copy (&board, size));
      best = next.rating > best.rating ? next : best;
    }
    const FrondAffine map = collage->maps[i] = best.map;
    for (int k = 0; k < N_POINTS; k++)
      cover (&board, frond_fit_grid_find (grid, frond_affine_apply (map, board.points[k])));
  }
  if (!by_strokes && frond_rng_uniform (rng) < 0.3)
    collage->maps[collage->n_maps - 1] = lay_large_copy (&board);
  g_free (board.gains);
}

/* One that is no symmetry, if there is any. */
static guint
draw_map (const FrondCollage *collage, FrondRng *rng)
{
  guint map = frond_rng_below (rng, collage->n_maps);
  for (guint i = 0; i < collage->n_maps && frond_fit_is_symmetry (collage->maps[map]); i++)
    map = (map + 1) % collage->n_maps;
  return map;
}

/* Takes the points from the attractor's @pieces, since it is those that a further map copies. */
static void
sample_pieces (Board *board, const guint64 *cells, guint64 pieces)
{
  const int count = frond_fit_grid_count (board->grid);
  int n_reached = 0, n_points = 0;
  for (int i = 0; i < count; i++)
    n_reached += (cells[i] & pieces) != 0;
  double sum = 0.5;
  for (int i = 0; i < count; i++)
    for (sum += cells[i] & pieces ? (double) N_POINTS / n_reached : 0;
         sum >= 1 && n_points < N_POINTS; sum--)
      board->points[n_points++] = frond_fit_grid_get_center (board->grid, i);
  board->share = n_reached / board->grid->area;
}

/* Makes the points what is laid on ellipses and strokes, in place of the whole shape. */
static void
frame_points (Board *board)
{
  Moments moments = { 0 };
  for (int i = 0; i < N_POINTS; i++)
    add_moments (&moments, board->points[i], 1);
  board->ellipse = to_ellipse (moments, 1 / board->grid->scale);
  board->rectangle = frond_stroke_enclose (board->points, N_POINTS);
}

/* One piece, and perhaps a few that touch it. */
static guint64
draw_pieces (const Board *board, const FrondCollage *collage, const guint64 *cells)
{
  guint64 pieces = frond_bit (draw_map (collage, board->rng)), touching = 0;
  for (int i = 0; i < frond_fit_grid_count (board->grid); i++)
    touching |= cells[i] & pieces ? cells[i] : 0;
  const double chance = frond_rng_uniform (board->rng);
  for (guint i = 0; i < collage->n_maps; i++)
    pieces |= frond_rng_uniform (board->rng) < chance ? touching & frond_bit (i) : 0;
  return pieces;
}

/* @kind is from 0 to 1. */
static FrondAffine
draw_jump (const Board *board, const FrondCollage *collage, double kind)
{
  if (kind < 0.2)
    return lay_stroke (board);
  if (kind < 0.45)
    return lay_copy (board, 1);
  if (kind < 0.5)
    return lay_large_copy (board);
  /* Turned round in the place of another map, whose holes it may fill or which it may replace. */
  const FrondAffine host = collage->maps[draw_map (collage, board->rng)];
  Best best = { .rating = -INFINITY };
  try_turns (board, frond_affine_compose (host, board->ellipse), 3, &best);
  return best.map;
}

void
frond_collage_add (FrondCollage *collage, const FrondFitGrid *grid, gboolean of_part, FrondRng *rng)
{
  Board board = board_make (grid, rng);
  g_autofree guint64 *cells = frond_collage_plot (collage, grid, PLOT_DENSITY, rng);
  for (int i = 0; i < frond_fit_grid_count (grid); i++)
    if (cells[i])
      cover (&board, i);

  const guint64 all = frond_bit (collage->n_maps + 1) - 1;
  const guint64 pieces = of_part ? draw_pieces (&board, collage, cells) : all;
  sample_pieces (&board, cells, pieces);
  if (of_part)
    frame_points (&board);
  const double kind = frond_rng_uniform (rng) * (of_part ? 0.45 : 1);
  Best best = { .rating = -INFINITY };
  for (int k = 0; k < N_JUMP_TRIES; k++)
  {
    const Best next = nudge (&board, draw_jump (&board, collage, kind));
    best = next.rating > best.rating ? next : best;
  }
  collage->maps[collage->n_maps] = best.map;
  collage->omitted[collage->n_maps++] = all & ~pieces;
  g_free (board.gains);
}

void
frond_collage_drop (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng)
{
  const guint n_old = collage->n_maps - 1, first = frond_rng_below (rng, n_old);
  FrondCollage best = *collage;
  frond_collage_remove (&best, n_old);
  best.overlap = -1;
  for (guint i = 0; i < MIN (n_old, N_DROP_TRIES); i++)
  {
    FrondCollage rest = *collage;
    frond_collage_remove (&rest, (first + i) % n_old);
    if (frond_fit_is_symmetry (collage->maps[(first + i) % n_old])
        || !frond_collage_is_connected (&rest))
      continue;
    rest.overlap = frond_collage_measure (&rest, grid, DROP_DENSITY, rng);
    if (rest.overlap > best.overlap)
      best = rest;
  }
  *collage = best;
}

/* Of the maps that are neither symmetries nor in @taken, the one whose copy is nearest to @point.
 * Returns -1 if there is none. */
static int
find_nearest (const FrondCollage *collage, FrondPoint point, guint64 taken)
{
  int nearest = -1;
  double least = INFINITY;
  for (guint i = 0; i < collage->n_maps; i++)
  {
    const FrondAffine m = collage->maps[i];
    const double distance = hypot (m.e - point.x, m.f - point.y);
    if (distance < least && !((taken >> i) & 1) && !frond_fit_is_symmetry (m))
    {
      least = distance;
      nearest = (int) i;
    }
  }
  return nearest;
}

guint64
frond_collage_cross (FrondCollage *collage, const FrondCollage *donor, FrondRng *rng)
{
  const FrondAffine middle = donor->maps[draw_map (donor, rng)];
  const FrondPoint point = { middle.e, middle.f };
  const guint count = 2 + frond_rng_below (rng, collage->n_maps / 2);
  guint64 given = 0, replaced = 0;
  for (guint i = 0; i < count; i++)
  {
    const int from = find_nearest (donor, point, given);
    const int to = find_nearest (collage, point, replaced);
    if (from < 0 || to < 0)
      break;
    collage->maps[to] = donor->maps[from];
    given |= frond_bit ((guint) from);
    replaced |= frond_bit ((guint) to);
  }
  return ~replaced;
}
