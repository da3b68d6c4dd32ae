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
  FrondHull hull;
  gboolean bounded = frond_hull_find_copies (&hull, plan->system,
                                             frond_source_place (&plan->condensation, plan->input),
                                             frond_source_is_round (plan->condensation.source));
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
  if (frond_scene_is_opaque (plan->system->scene))
    box = frond_box_union (box, frond_hull_box (&plan->survey->body, FROND_AFFINE_IDENTITY));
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
