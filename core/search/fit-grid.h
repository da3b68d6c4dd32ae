/* A shape on a grid of square cells, as the fitter compares attractors with it.
 *
 * The fitter works in the shape's own coordinates. Their origin is its centroid, and their unit is
 * the root mean square distance from there. */
#pragma once

#include "search/shape.h"

typedef struct
{
  int width, height;
  double scale;      /* cells in a unit */
  FrondPoint origin; /* in cells, where the first cell runs from 0 to 1 */
  float *inside;     /* the share of each cell that the shape covers */
  float *distance;   /* from each cell to the shape, in cells */
  double area;       /* the sum of @inside */
} FrondFitGrid;

/* From the shape's own coordinates to its picture's pixels. */
FrondAffine frond_fit_get_frame (const FrondShape *shape);

/* The shape covers about @n_cells, or fewer if they would be smaller than its pixels. */
FrondFitGrid frond_fit_grid_make (const FrondShape *shape, FrondAffine frame, double n_cells);
void frond_fit_grid_clear (FrondFitGrid *grid);

static inline int
frond_fit_grid_count (const FrondFitGrid *grid)
{
  return grid->width * grid->height;
}

/* The cell at @point, or the nearest one. */
static inline int
frond_fit_grid_find (const FrondFitGrid *grid, FrondPoint point)
{
  const double x = point.x * grid->scale + grid->origin.x;
  const double y = point.y * grid->scale + grid->origin.y;
  return (int) CLAMP (y, 0, grid->height - 1) * grid->width + (int) CLAMP (x, 0, grid->width - 1);
}

static inline FrondPoint
frond_fit_grid_get_center (const FrondFitGrid *grid, int cell)
{
  const int x = cell % grid->width, y = cell / grid->width;
  return (FrondPoint) { (x + 0.5 - grid->origin.x) / grid->scale,
                        (y + 0.5 - grid->origin.y) / grid->scale };
}
