#include "plan/bounds.h"

/* The hull is found from inside, so the attractor can stick out by this share of its size. */
#define HULL_ERROR 0.005

FrondAffine
frond_source_place (const FrondCondensation *settings, const FrondImage *picture)
{
  double x = settings->radius, y = settings->radius;
  if (settings->source == FROND_SOURCE_INPUT && picture)
  {
    x *= MIN ((double) picture->width / picture->height, 1);
    y *= MIN ((double) picture->height / picture->width, 1);
  }
  return frond_affine_place (settings->center, x, y, settings->rotation);
}

FrondBox
frond_bounds_get_source (const FrondPlan *plan)
{
  return frond_box_transform ((FrondBox) { -1, -1, 1, 1 },
                              frond_source_place (&plan->condensation, plan->input));
}

FrondBox
frond_bounds_get_image (const FrondSurvey *survey, FrondAffine affine, double margin)
{
  FrondBox box = frond_box_transform (survey->bounds, affine);
  return frond_box_grow (box, margin + HULL_ERROR * frond_box_size (box));
}

FrondBox
frond_bounds_find_condensation (const FrondPlan *plan)
{
  /* The corners of a square, or of a polygon around a circle. */
  FrondSource shape = plan->condensation.source;
  FrondAffine place = frond_source_place (&plan->condensation, plan->input);
  guint count = shape == FROND_SOURCE_DISC || shape == FROND_SOURCE_RING ? 32 : 4;
  FrondPoint corners[32];
  for (guint k = 0; k < count; k++)
  {
    double angle = G_PI * (2 * k + 1) / count, radius = 1 / cos (G_PI / count);
    FrondPoint corner = { radius * cos (angle), radius * sin (angle) };
    corners[k] = frond_affine_apply (place, corner);
  }
  FrondHull hull;
  gboolean bounded = frond_hull_find (&hull, plan->system, corners, count);
  FrondBox box =
      frond_box_union (frond_hull_box (&hull, FROND_AFFINE_IDENTITY), plan->survey->bounds);
  return frond_box_grow (box, frond_box_size (box) * (bounded ? 0.002 : 0.5));
}

FrondBox
frond_bounds_get_folded (const FrondPlan *plan)
{
  FrondBox box = plan->survey->bounds;
  if (plan->kind != FROND_PLAN_CONDENSATION)
    return frond_box_grow (box, 0.01 * frond_box_size (box));
  box = frond_box_union (box, frond_bounds_get_source (plan));
  return frond_box_grow (box, 0.5 * frond_box_size (box));
}

double
frond_bounds_count_cells (const FrondPlan *plan)
{
  if (!plan->seamless)
    return 0;
  return frond_box_area (frond_box_transform (plan->survey->bounds, plan->to_pixels))
         / (plan->period.x * plan->period.y);
}
