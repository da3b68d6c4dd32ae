#include "render/state.h"

#include "develop/develop.h"
#include "render/measure.h"

#define FRAMES_PER_SURVEY 16

struct FrondRenderState
{
  FrondScene *scene;
  FrondRenderOptions options;
  char *device; /* which those point to */
  FrondMeasure measure;
  FrondWarmStart warm_start;
  FrondSurvey survey;
  double density;
  int survey_uses; /* that are left */
};

FrondRenderState *
frond_render_state_new (void)
{
  return g_new0 (FrondRenderState, 1);
}

void
frond_render_state_free (FrondRenderState *state)
{
  if (!state)
    return;
  frond_scene_free (state->scene);
  g_free (state->device);
  frond_measure_clear (&state->measure);
  frond_image_free (state->warm_start.texels);
  g_free (state);
}

gboolean
frond_options_share_samples (const FrondRenderOptions *old, const FrondRenderOptions *options)
{
  return old->width == options->width && old->height == options->height
         && old->backend == options->backend && old->engine == options->engine
         && g_strcmp0 (old->device, options->device) == 0 && old->seed == options->seed
         && old->input == options->input && old->raw == options->raw && old->draft == options->draft
         && old->steady == options->steady && old->memory == options->memory
         && old->warm <= options->warm;
}

gboolean
frond_scenes_share_samples (const FrondScene *old, const FrondScene *scene)
{
  FrondGrid grid = frond_develop_grid (&scene->tone), old_grid = frond_develop_grid (&old->tone);
  FrondScene toned = *scene;
  toned.name = old->name;
  toned.tone = old->tone;
  toned.quality = old->quality;
  toned.escape.cycles = old->escape.cycles;
  toned.escape.banded = old->escape.banded;
  toned.transparent = old->transparent;
  toned.gradient = old->gradient;
  memcpy (toned.background, old->background, sizeof toned.background);
  return grid.fineness == old_grid.fineness && grid.margin == old_grid.margin
         && frond_scene_equal (&toned, old);
}

double
frond_render_state_get_quality (const FrondRenderState *state, const FrondScene *scene,
                                const FrondRenderOptions *options)
{
  const gboolean fits = state->scene && frond_options_share_samples (&state->options, options)
                        && frond_scenes_share_samples (state->scene, scene);
  return fits ? state->measure.reached : 0;
}

gboolean
frond_render_state_holds (const FrondRenderState *state, const FrondScene *scene,
                          const FrondRenderOptions *options)
{
  return frond_render_state_get_quality (state, scene, options)
         == frond_render_options_get_quality (options, scene);
}

/* Whether @scene is near enough to @old to start from its sheets. */
static gboolean
is_alike (const FrondScene *old, const FrondScene *scene)
{
  return old->n_maps == scene->n_maps && old->mode == scene->mode
         && old->coloring == scene->coloring
         && old->condensation.source == scene->condensation.source
         && g_str_equal (old->name, scene->name);
}

FrondPlan *
frond_render_state_plan_again (FrondRenderState *state, const FrondScene *scene,
                               const FrondRenderOptions *options)
{
  const gboolean pinned =
      !FROND_IS_AUTO (scene->view.center.x) && !FROND_IS_AUTO (scene->view.width);
  if (!options->warm || state->survey_uses == 0 || !state->scene || !pinned
      || !is_alike (state->scene, scene) || !frond_scene_validate (scene, NULL))
    return NULL;
  g_autoptr (FrondPlan) plan =
      frond_plan_new_surveyed (scene, &state->survey, options->width, options->height);
  if (!plan->system->is_flame || !frond_system_check (plan->system, NULL))
    return NULL;
  state->survey_uses--;
  plan->density = state->density;
  return g_steal_pointer (&plan);
}

void
frond_render_state_keep_survey (FrondRenderState *state, const FrondPlan *plan)
{
  state->survey = *plan->survey;
  state->density = plan->density;
  /* A source may follow the survey's frame, and a close view has a boost of its own. */
  const gboolean lasts = plan->system->is_flame && plan->kind == FROND_PLAN_MEASURE && !plan->deep;
  state->survey_uses = lasts ? FRAMES_PER_SURVEY - 1 : 0;
}

FrondMeasure *
frond_render_state_resume (FrondRenderState *state, const FrondScene *scene,
                           const FrondRenderOptions *options, FrondWarmStart **warm_start)
{
  if (!options->warm || !state->scene || !is_alike (state->scene, scene))
    g_clear_pointer (&state->warm_start.texels, frond_image_free);
  *warm_start = &state->warm_start;
  if (frond_render_state_get_quality (state, scene, options) == 0)
  {
    frond_measure_clear (&state->measure);
    frond_scene_free (state->scene);
    state->scene = frond_scene_copy (scene);
    g_free (state->device);
    state->options = *options;
    state->options.device = state->device = g_strdup (options->device);
  }
  return &state->measure;
}
