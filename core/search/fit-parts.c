#include "search/fit-parts.h"

#define PLOT_DENSITY 6
#define SPILL 0.8F /* the loss from a cell outside the shape, where a bare one inside gains 1 */

/* What it is worth that a map, the first index, copies a piece. */
typedef struct
{
  float gains[FROND_COLLAGE_ROOM][FROND_COLLAGE_ROOM];
} Links;

/* A cell that another piece covers is still worth @spare, since copies close one another's holes.
 */
static void
rate_links (Links *links, const FrondCollage *collage, const FrondFitGrid *grid,
            const guint64 *cells, float spare)
{
  for (int cell = 0; cell < frond_fit_grid_count (grid); cell += 3)
    for (guint i = 0; cells[cell] && i < collage->n_maps; i++)
    {
      const FrondPoint point = frond_fit_grid_get_center (grid, cell);
      const int to = frond_fit_grid_find (grid, frond_affine_apply (collage->maps[i], point));
      const float inside = grid->inside[to], worth = cells[to] & ~frond_bit (i) ? spare : 1;
      for (guint64 left = cells[cell]; left; left &= left - 1)
        links->gains[i][__builtin_ctzll (left)] += inside * worth - (1 - inside) * SPILL;
    }
}

/* Adds the best link out of the pieces that the first leads to, or into those that lead to it,
 * until those are all. */
static void
join (FrondCollage *collage, const Links *links, gboolean onward)
{
  guint64 linked;
  while ((linked = frond_collage_find_linked (collage, onward)) != frond_bit (collage->n_maps) - 1)
  {
    const guint64 sources = onward ? linked : ~linked;
    guint map = 0, piece = 0;
    float most = -INFINITY;
    for (guint i = 0; i < collage->n_maps; i++)
      for (guint k = 0; k < collage->n_maps; k++)
        if ((sources & frond_bit (k)) && !(sources & frond_bit (i)) && links->gains[i][k] > most)
        {
          most = links->gains[i][k];
          map = i;
          piece = k;
        }
    collage->omitted[map] &= ~frond_bit (piece);
  }
}

void
frond_collage_choose_parts (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng)
{
  g_autofree guint64 *cells = frond_collage_plot (collage, grid, PLOT_DENSITY, rng);
  g_autofree Links *links = g_new0 (Links, 1);
  rate_links (links, collage, grid, cells, (float) frond_rng_between (rng, 0.1, 0.6));
  for (guint i = 0; i < collage->n_maps; i++)
  {
    collage->omitted[i] = 0;
    for (guint k = 0; k < collage->n_maps; k++)
      collage->omitted[i] |= links->gains[i][k] > 0 ? 0 : frond_bit (k);
  }
  join (collage, links, TRUE);
  join (collage, links, FALSE);
}
