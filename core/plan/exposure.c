#include "plan/exposure.h"

#include "plan/fold.h"
#include "plan/zoom.h"

#define N_POINTS 16384

/* The typical density of what the view shows; 0 if that is nothing. */
static double
find_close_density (const FrondPlan *plan, FrondTask *task)
{
  double boost = 1;
  g_autoptr (GArray) roots = frond_zoom_find_roots (plan, FROND_MAX_ROOTS / 16, &boost, task);
  int channel = 0;
  for (int c = 1; c < 3; c++)
    channel = frond_words_total (roots, c) > frond_words_total (roots, channel) ? c : channel;
  if (!(frond_words_total (roots, channel) > 0))
    return 0;
  g_autofree FrondPoint *points = frond_sample_points (plan->system, N_POINTS);
  g_autofree guint32 *picks = g_new (guint32, N_POINTS);
  FrondRng rng = frond_rng_start (0, 0);
  frond_words_deal (roots, channel, &rng, picks, N_POINTS);
  /* The estimate depends on the number of points, so it gets as many in view as a survey has. */
  const FrondBox view = { 0, 0, plan->width, plan->height };
  g_autofree FrondPoint *seen = g_new (FrondPoint, N_POINTS);
  int count = 0, tried = 0;
  for (; count < N_POINTS && tried < 32 * N_POINTS; tried++)
  {
    FrondAffine word =
        frond_words_get (roots, picks[(tried + tried / N_POINTS) % N_POINTS])->affine;
    seen[count] =
        frond_affine_apply (frond_affine_compose (plan->to_pixels, word), points[tried % N_POINTS]);
    count += frond_box_contains (view, seen[count]);
  }
  double mass = frond_words_total (roots, channel) / boost * count / tried;
  return count ? frond_find_density (seen, count, view) * mass
                     * fabs (frond_affine_det (plan->to_pixels))
               : 0;
}

/* The points take the @motions in turn. */
static double
find_folded_density (const FrondPlan *plan, const FrondAffine *motions, guint n_motions)
{
  g_autofree FrondPoint *points = frond_sample_points (plan->system, N_POINTS);
  for (int i = 0; i < N_POINTS; i++)
  {
    FrondPoint p = frond_affine_apply (motions[i % n_motions],
                                       frond_affine_apply (plan->to_pixels, points[i]));
    points[i] = (FrondPoint) { p.x - plan->width * floor (p.x / plan->width),
                               p.y - plan->height * floor (p.y / plan->height) };
  }
  return frond_find_density (points, N_POINTS, (FrondBox) { 0, 0, plan->width, plan->height })
         * fabs (frond_affine_det (plan->to_pixels));
}

double
frond_exposure_find_density (const FrondPlan *plan, FrondTask *task)
{
  const double density = plan->survey->density;
  gboolean flame = plan->system->scene->tone.density == FROND_DENSITY_FLAME;
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  const guint n = frond_fold_list_motions (plan, motions);
  if (plan->seamless && !flame && plan->kind != FROND_PLAN_CONDENSATION)
    return MAX (find_folded_density (plan, motions, n), density / n);
  /* A flame's own brightness is for one image of it, which the group spreads out. */
  if (n > 1 && plan->kind != FROND_PLAN_CONDENSATION)
    return density
           * CLAMP (find_folded_density (plan, motions, n) / find_folded_density (plan, motions, 1),
                    1.0 / n, 1);
  /* It takes over by degrees, and for flame density only past where flam3 can follow. */
  double share = log2 (frond_zoom_get (plan) / (flame ? FROND_DEEP_ZOOM : 2)) / 3;
  double close = share > 0 ? find_close_density (plan, task) : 0;
  return close > 0 ? density * pow (close / density, MIN (share, 1)) : density;
}

double
frond_exposure_choose_density (const FrondScene *scene, double aspect)
{
  g_autoptr (FrondPlan) plan = frond_plan_new (scene, (int) ceil (1000 * sqrt (aspect)),
                                               (int) ceil (1000 / sqrt (aspect)), NULL);
  if (!plan || !frond_zoom_check (plan, NULL))
    return 0;
  return frond_exposure_find_density (plan, &(FrondTask) { 1 });
}

FrondExposure
frond_exposure_get (const FrondPlan *plan, const FrondTone *tone)
{
  FrondExposure exposure = { .gain = exp2 (tone->exposure) };
  if (plan->kind != FROND_PLAN_MEASURE)
    return exposure;
  /* Share per pixel times pixels per unit of area is a density of the scene, not of the picture. */
  exposure.to_typical = fabs (frond_affine_det (plan->to_pixels)) / plan->density;
  const FrondPlan *whole = frond_plan_get_whole (plan);
  const double overscan =
      (1 + 2 * tone->overscan / whole->width) * (1 + 2 * tone->overscan / whole->height);
  exposure.to_flame_density =
      exposure.to_typical * plan->survey->density * overscan / tone->contrast;
  exposure.flame_brightness = tone->brightness * tone->contrast * exposure.gain * 268 / 256;
  return exposure;
}
