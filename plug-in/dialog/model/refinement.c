#include "dialog/model/refinement.h"

/* The first pass is short, and so nearly all planning and developing. Each later pause is longer,
 * until those are a small share of a pass. */
#define FIRST_PAUSE 0.1
#define PAUSE_GROWTH 3
#define LONGEST_PAUSE 10 /* times the first pass */

void
frond_refinement_clear (FrondRefinement *refinement)
{
  frond_render_state_free (refinement->state);
  g_bytes_unref (refinement->shared);
  frond_scene_free (refinement->scene);
}

double
frond_refinement_get_quality (const FrondRefinement *refinement, const FrondScene *scene,
                              const FrondRenderOptions *options)
{
  const double quality =
      refinement->state ? frond_render_state_get_quality (refinement->state, scene, options) : 0;
  const gboolean goes_on = refinement->by_points && quality < options->quality;
  return goes_on || quality == options->quality ? quality : 0;
}

gboolean
frond_refinement_has_picture (const FrondRefinement *refinement, const FrondScene *scene,
                              const FrondRenderOptions *options)
{
  const FrondRenderOptions *old = &refinement->options;
  gboolean same = refinement->picture && old->density == options->density
                  && old->background.opaque == options->background.opaque
                  && old->background.shaded == options->background.shaded;
  for (int c = 0; c < 3; c++)
    same &= old->background.color[c] == options->background.color[c];
  return same && frond_options_share_samples (old, options)
         && frond_scene_equal (refinement->scene, scene);
}

gboolean
frond_refinement_is_complete (const FrondRefinement *refinement, const FrondScene *scene,
                              const FrondRenderOptions *options)
{
  return refinement->options.quality == options->quality
         && refinement->report.quality >= options->quality
         && frond_refinement_has_picture (refinement, scene, options);
}

/* Takes @picture, which may be NULL. */
static void
set_picture (FrondRefinement *refinement, FrondImage *picture)
{
  g_clear_pointer (&refinement->shared, g_bytes_unref);
  refinement->picture = picture;
  if (picture)
    refinement->shared = g_bytes_new_with_free_func (picture, sizeof *picture,
                                                     (GDestroyNotify) frond_image_free, picture);
}

/* Returns how many seconds it took. */
static double
render (FrondRefinement *refinement, FrondRenderer *renderer, const FrondScene *scene,
        FrondRenderOptions options, FrondTask *task)
{
  const double started = frond_get_seconds ();
  if (!frond_refinement_has_picture (refinement, scene, &options))
    set_picture (refinement, NULL);
  if (!refinement->state)
    refinement->state = frond_render_state_new ();
  options.state = refinement->state;
  g_autoptr (FrondImage) picture =
      frond_renderer_render (renderer, scene, &options, task->cancellable, &task->error);
  const FrondReport report = frond_renderer_get_report (renderer);
  refinement->by_points = report.engine == FROND_ENGINE_CHAOS;
  /* A change of quality can make the game start again. The old picture stays until it is beaten. */
  const gboolean worse =
      refinement->picture && report.quality < MIN (refinement->report.quality, options.quality);
  if (!picture || worse)
    return frond_get_seconds () - started;

  /* The screen shows no more than white, and what is brighter must not spread when scaled. */
  for (gsize i = 0; i < frond_image_count (picture); i++)
    for (int c = 0; c < 3; c++)
      picture->pixels[i][c] = MIN (picture->pixels[i][c], 1);
  set_picture (refinement, g_steal_pointer (&picture));
  frond_scene_free (refinement->scene);
  refinement->scene = frond_scene_copy (scene);
  refinement->options = options;
  refinement->report = report;
  return frond_get_seconds () - started;
}

void
frond_refinement_develop (FrondRefinement *refinement, FrondRenderer *renderer,
                          const FrondScene *scene, FrondRenderOptions options, FrondTask *task)
{
  if (frond_refinement_has_picture (refinement, scene, &options))
    return;
  /* Asking for the quality at hand instead could choose another engine. */
  g_autoptr (GCancellable) stopped = g_cancellable_new ();
  g_cancellable_cancel (stopped);
  options.stop = stopped;
  const double seconds = render (refinement, renderer, scene, options, task);
  if (frond_task_ok (task))
    refinement->developing_seconds = seconds;
}

/* What a pass takes besides its samples. */
static double
get_overhead (const FrondRefinement *refinement)
{
  return MAX (refinement->first_seconds - FIRST_PAUSE, 0);
}

void
frond_refinement_advance (FrondRefinement *refinement, FrondRenderer *renderer,
                          const FrondScene *scene, FrondRenderOptions options, FrondTask *task)
{
  if (frond_refinement_get_quality (refinement, scene, &options) > 0)
  {
    const double unit = MAX (refinement->first_seconds, FIRST_PAUSE);
    refinement->pause = MIN (PAUSE_GROWTH * refinement->pause, LONGEST_PAUSE * unit);
    options.pause_after = refinement->pause;
    const double seconds = render (refinement, renderer, scene, options, task);
    refinement->sampling_seconds += MAX (seconds - get_overhead (refinement), 0);
    return;
  }
  options.pause_after = FIRST_PAUSE;
  const double seconds = render (refinement, renderer, scene, options, task);
  if (frond_task_ok (task) || seconds > refinement->first_seconds)
    refinement->first_seconds = seconds;
  refinement->pause = MAX (seconds, FIRST_PAUSE);
  refinement->sampling_seconds = MIN (seconds, FIRST_PAUSE);
}

double
frond_refinement_expect_seconds (const FrondRefinement *refinement, double quality)
{
  const double reached = refinement->picture ? refinement->report.quality : 0;
  /* The first pass alone cannot tell its samples from the rest. */
  if (reached == 0 || (reached < quality && refinement->sampling_seconds <= FIRST_PAUSE))
    return 0;
  return get_overhead (refinement) + refinement->sampling_seconds * quality / reached;
}
