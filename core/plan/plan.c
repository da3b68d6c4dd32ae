#include "plan/plan.h"

/* Puts a line that lies exactly between two pixels into the upper or right one, as floor() would
 * in exact arithmetic, instead of leaving it to rounding. */
#define TIE_BREAK (1.0 / 1024)

static FrondPlanKind
get_kind (const FrondScene *scene)
{
  if (scene->condensation.source != FROND_SOURCE_NONE)
    return FROND_PLAN_CONDENSATION;
  if (scene->mode == FROND_MODE_ESCAPE)
    return FROND_PLAN_ESCAPE;
  return scene->mode == FROND_MODE_ATTRACTOR ? FROND_PLAN_SET : FROND_PLAN_MEASURE;
}

FrondPlan *
frond_plan_new (const FrondScene *scene, int width, int height, GError **error)
{
  FrondSurvey survey;
  return frond_survey (scene, &survey, error)
             ? frond_plan_new_surveyed (scene, &survey, width, height)
             : NULL;
}

FrondPlan *
frond_plan_new_surveyed (const FrondScene *scene, const FrondSurvey *survey, int width, int height)
{
  FrondView view = frond_view_resolve (&scene->view, survey, (double) width / height);
  FrondPlan *plan = g_atomic_rc_box_new (FrondPlan);
  *plan = (FrondPlan) {
    .kind = get_kind (scene),
    .system = frond_system_new (scene, FALSE),
    .survey = g_memdup2 (survey, sizeof *survey),
    .to_pixels = frond_view_to_pixels (&view, width, height),
    .width = width,
    .height = height,
    .quality = FROND_DEFAULT_QUALITY,
    .n_pixels = (double) width * height,
    .condensation = frond_condensation_resolve (&scene->condensation, survey),
    .boost = 1,
    .seamless = scene->seamless,
    .period = { width, height },
  };
  plan->to_pixels.e += TIE_BREAK + view.shift.x;
  plan->to_pixels.f += TIE_BREAK - view.shift.y;
  plan->center = frond_affine_apply (frond_affine_invert (plan->to_pixels),
                                     (FrondPoint) { width / 2.0, height / 2.0 });
  return plan;
}

FrondPlan *
frond_plan_ref (FrondPlan *plan)
{
  return g_atomic_rc_box_acquire (plan);
}

static void
clear (gpointer data)
{
  FrondPlan *plan = data;
  frond_system_free (plan->system);
  g_free (plan->survey);
  g_clear_pointer (&plan->built_in, g_bytes_unref);
  g_clear_pointer (&plan->roots, g_array_unref);
}

void
frond_plan_unref (FrondPlan *plan)
{
  if (plan)
    g_atomic_rc_box_release_full (plan, clear);
}

void
frond_plan_even_out (FrondPlan *plan, const FrondScene *scene)
{
  g_autoptr (FrondSystem) even = plan->survey->bounded ? frond_system_new (scene, TRUE) : NULL;
  if (!even || !frond_system_check (even, NULL))
    return;
  frond_system_free (plan->system);
  plan->system = g_steal_pointer (&even);
}

FrondPlan
frond_plan_refine (const FrondPlan *plan, int fineness, double margin)
{
  FrondPlan fine = *plan;
  fine.width = fineness * plan->width + (int) (2 * margin);
  fine.height = fineness * plan->height + (int) (2 * margin);
  fine.to_pixels = frond_affine_compose ((FrondAffine) { fineness, 0, 0, fineness, margin, margin },
                                         plan->to_pixels);
  fine.period = (FrondPoint) { fineness * plan->period.x, fineness * plan->period.y };
  return fine;
}

FrondPlan
frond_plan_get_part (const FrondPlan *plan, guint index)
{
  FrondPlan part = *plan;
  if (!plan->system->parts)
    return part;
  part.system = plan->system->parts->pdata[index];
  const FrondLayer *layer = &part.system->scene->layer;
  FrondRng rng = frond_rng_start (plan->seed, index);
  part.seed = frond_rng_next (&rng);
  part.to_pixels = frond_affine_compose (plan->to_pixels, layer->affine);
  part.n_pixels *= layer->density / MAX (frond_system_get_mass (plan->system), 1);
  return part;
}
