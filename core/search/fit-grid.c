#include "search/fit-grid.h"

#define MARGIN 0.06     /* of the shape's size, */
#define MARGIN_CELLS 3  /* and so much more */
#define SPARSEST 16     /* the most cells in the shape's box for each one asked for */
#define SMALLEST_CELL 1 /* pixel: the renderer draws each point that large */

FrondAffine
frond_fit_get_frame (const FrondShape *shape)
{
  FrondPoint sum = { 0 };
  double squares = 0;
  for (int y = (int) shape->box.y0; y < shape->box.y1; y++)
    for (int x = (int) shape->box.x0; x < shape->box.x1; x++)
      if (shape->inside[(gssize) y * shape->width + x])
      {
        sum = (FrondPoint) { sum.x + x, sum.y + y };
        squares += (double) x * x + (double) y * y;
      }
  const double area = (double) shape->area, x = sum.x / area, y = sum.y / area;
  const double radius = sqrt (squares / area - x * x - y * y);
  return (FrondAffine) { radius, 0, 0, radius, x + 0.5, y + 0.5 };
}

/* Shares each pixel among the four cells that it may touch. */
static void
fill (FrondFitGrid *grid, const FrondShape *shape, FrondPoint corner, double cell)
{
  const double size = 1 / cell;
  g_autofree double *sums = g_new0 (double, frond_fit_grid_count (grid));
  for (int y = (int) shape->box.y0; y < shape->box.y1; y++)
    for (int x = (int) shape->box.x0; x < shape->box.x1; x++)
    {
      if (!shape->inside[(gssize) y * shape->width + x])
        continue;
      const double u = (x - corner.x) * size, v = (y - corner.y) * size;
      const int i = (int) u, j = (int) v;
      const double left = MIN (i + 1 - u, size), low = MIN (j + 1 - v, size);
      double *at = &sums[j * grid->width + i];
      at[0] += left * low;
      at[1] += (size - left) * low;
      at[grid->width] += left * (size - low);
      at[grid->width + 1] += (size - left) * (size - low);
    }
  for (int i = 0; i < frond_fit_grid_count (grid); i++)
    grid->inside[i] = (float) MIN (sums[i], 1);
  grid->area = (double) shape->area * size * size;
}

/* One sweep of the chamfer distance transform: forwards if @way is 1, and backwards if -1. */
static void
sweep (FrondFitGrid *grid, int way)
{
  static const int steps[][2] = { { -1, 0 }, { -1, -1 }, { 0, -1 }, { 1, -1 } };
  const int count = frond_fit_grid_count (grid);
  for (int cell = way > 0 ? 0 : count - 1; cell >= 0 && cell < count; cell += way)
    for (int k = 0; k < 4; k++)
    {
      const int x = cell % grid->width + way * steps[k][0];
      const int y = cell / grid->width + way * steps[k][1];
      if (x < 0 || x >= grid->width || y < 0 || y >= grid->height)
        continue;
      const float through = grid->distance[y * grid->width + x] + (k % 2 ? (float) G_SQRT2 : 1);
      grid->distance[cell] = MIN (grid->distance[cell], through);
    }
}

FrondFitGrid
frond_fit_grid_make (const FrondShape *shape, FrondAffine frame, double n_cells)
{
  FrondBox box = frond_box_grow (shape->box, MARGIN * frond_box_size (shape->box));
  const double area = MAX ((double) shape->area, frond_box_area (box) / SPARSEST);
  const double cell = MAX (sqrt (area / n_cells), SMALLEST_CELL);
  box = frond_box_grow (box, MARGIN_CELLS * cell);
  const FrondPoint corner = { floor (box.x0), floor (box.y0) };
  FrondFitGrid grid = { (int) ceil ((box.x1 - corner.x) / cell),
                        (int) ceil ((box.y1 - corner.y) / cell),
                        frame.a / cell,
                        { (frame.e - corner.x) / cell, (frame.f - corner.y) / cell } };
  const int count = frond_fit_grid_count (&grid);
  grid.inside = g_new0 (float, count);
  grid.distance = g_new0 (float, count);
  fill (&grid, shape, corner, cell);
  for (int i = 0; i < count; i++)
    grid.distance[i] = grid.inside[i] > 0 ? 0 : (float) count;
  sweep (&grid, 1);
  sweep (&grid, -1);
  return grid;
}

void
frond_fit_grid_clear (FrondFitGrid *grid)
{
  g_free (grid->inside);
  g_free (grid->distance);
}
