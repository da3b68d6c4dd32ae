#include "search/fit-moves.h"

#include "search/fit-board.h"

#define N_SCATTER_TRIES 2
#define N_JUMP_TRIES 3
#define N_DROP_TRIES 10
#define PLOT_DENSITY 6
#define DROP_DENSITY 4

void
frond_collage_scatter (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng)
{
  FrondBoard board = frond_board_make (grid, rng);
  const double size = MIN (sqrt (10.0 / collage->n_maps), 1.5) * 0.95;
  const gboolean by_strokes = frond_rng_uniform (rng) < 0.7;
  for (guint i = 0; i < collage->n_maps; i++)
  {
    if (frond_fit_is_symmetry (collage->maps[i]))
      continue;
    FrondRatedCopy best = { .rating = -INFINITY };
    for (int k = 0; k < N_SCATTER_TRIES; k++)
    {
      const FrondRatedCopy next =
          frond_board_nudge (&board, by_strokes ? frond_board_lay_stroke (&board)
                                                : frond_board_lay_patch (&board, size));
      best = next.rating > best.rating ? next : best;
    }
    const FrondAffine map = collage->maps[i] = best.map;
    for (int k = 0; k < FROND_BOARD_POINTS; k++)
      frond_board_cover (&board,
                         frond_fit_grid_find (grid, frond_affine_apply (map, board.points[k])));
  }
  if (!by_strokes && frond_rng_uniform (rng) < 0.3)
    collage->maps[collage->n_maps - 1] = frond_board_lay_large (&board);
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

/* One piece, and perhaps a few that touch it. */
static guint64
draw_pieces (const FrondBoard *board, const FrondCollage *collage, const guint64 *cells)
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
draw_jump (const FrondBoard *board, const FrondCollage *collage, double kind)
{
  if (kind < 0.2)
    return frond_board_lay_stroke (board);
  if (kind < 0.45)
    return frond_board_lay_patch (board, 1);
  if (kind < 0.5)
    return frond_board_lay_large (board);
  /* It may fill that map's holes, or replace it. */
  return frond_board_lay_turned (board, collage->maps[draw_map (collage, board->rng)]);
}

void
frond_collage_add (FrondCollage *collage, const FrondFitGrid *grid, gboolean of_part, FrondRng *rng)
{
  FrondBoard board = frond_board_make (grid, rng);
  g_autofree guint64 *cells = frond_collage_plot (collage, grid, PLOT_DENSITY, rng);
  for (int i = 0; i < frond_fit_grid_count (grid); i++)
    if (cells[i])
      frond_board_cover (&board, i);

  const guint64 all = frond_bit (collage->n_maps + 1) - 1;
  const guint64 pieces = of_part ? draw_pieces (&board, collage, cells) : all;
  frond_board_sample (&board, cells, pieces);
  if (of_part)
    frond_board_frame (&board);
  const double kind = frond_rng_uniform (rng) * (of_part ? 0.45 : 1);
  FrondRatedCopy best = { .rating = -INFINITY };
  for (int k = 0; k < N_JUMP_TRIES; k++)
  {
    const FrondRatedCopy next = frond_board_nudge (&board, draw_jump (&board, collage, kind));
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
