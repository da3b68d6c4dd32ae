#include "search/fit-strokes.h"

#define N_DIRECTIONS 60 /* in half a turn */
#define N_SECTIONS 7
#define STEP 0.5 /* cells */

/* How far the shape goes on from @point along the unit vector (@x, @y). */
static double
measure_reach (const FrondFitGrid *grid, FrondPoint point, double x, double y)
{
  const double step = STEP / grid->scale;
  for (int i = 1;; i++)
  {
    const FrondPoint next = { point.x + i * step * x, point.y + i * step * y };
    if (grid->inside[frond_fit_grid_find (grid, next)] < 0.4F)
      return (i - 0.5) * step;
  }
}

static int
compare_widths (const void *a, const void *b)
{
  const FrondBox *first = a, *second = b;
  const double lead = (first->y1 - first->y0) - (second->y1 - second->y0);
  return (lead > 0) - (lead < 0);
}

/* @box is in the coordinates that @frame maps from. */
static FrondAffine
to_rectangle (FrondAffine frame, FrondBox box)
{
  const FrondPoint center = { (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2 };
  return frond_affine_compose (
      frame, frond_affine_place (center, (box.x1 - box.x0) / 2, (box.y1 - box.y0) / 2, 0));
}

FrondAffine
frond_stroke_find (const FrondFitGrid *grid, FrondPoint point)
{
  FrondAffine frame = FROND_AFFINE_IDENTITY;
  double back = 0, forth = 0;
  for (int i = 0; i < N_DIRECTIONS; i++)
  {
    const FrondAffine way = frond_affine_place (point, 1, 1, 180.0 * i / N_DIRECTIONS);
    const double behind = measure_reach (grid, point, -way.a, -way.c);
    const double ahead = measure_reach (grid, point, way.a, way.c);
    if (behind + ahead > back + forth)
    {
      frame = way;
      back = behind;
      forth = ahead;
    }
  }
  /* The median section is one where no other stroke joins. */
  FrondBox sections[N_SECTIONS];
  for (int i = 0; i < N_SECTIONS; i++)
  {
    const FrondPoint at =
        frond_affine_apply (frame, (FrondPoint) { (back + forth) * (i + 0.5) / N_SECTIONS - back });
    sections[i] = (FrondBox) { -back, -measure_reach (grid, at, -frame.b, -frame.d), forth,
                               measure_reach (grid, at, frame.b, frame.d) };
  }
  qsort (sections, N_SECTIONS, sizeof *sections, compare_widths);
  return to_rectangle (frame, sections[N_SECTIONS / 2]);
}

FrondAffine
frond_stroke_enclose (const FrondPoint *points, int n_points)
{
  FrondAffine best = FROND_AFFINE_IDENTITY;
  double least = INFINITY;
  for (int degrees = 0; degrees < 90; degrees += 6)
  {
    const FrondAffine back = frond_affine_place ((FrondPoint) { 0, 0 }, 1, 1, -degrees);
    FrondBox box = FROND_BOX_EMPTY;
    for (int i = 0; i < n_points; i++)
      box = frond_box_include (box, frond_affine_apply (back, points[i]));
    /* The points are a sample, so the shape goes a little further. */
    box = frond_box_grow (box, 0.02 * frond_box_size (box));
    if (frond_box_area (box) < least)
    {
      least = frond_box_area (box);
      best = to_rectangle (frond_affine_invert (back), box);
    }
  }
  return best;
}
