#include "dialog/model/stages.h"

#include "dialog/model/refinement.h"
#include "plan/exposure.h"
#include "plan/survey.h"
#include "render/film.h"
#include "render/resample.h"

#define DRAFT_QUALITY 4.0
#define SCREEN_QUALITY 30.0
/* Feedback has no noise, so it looks as good as the chaos game does at this quality. */
#define SMOOTH_QUALITY 16.0
/* The final render is slow to start above so many pixels, or if it last took so long. */
#define HUGE_PIXELS 4e6
#define SLOW_START_SECONDS 1.0
/* A larger page is previewed at this many pixels: a 4K screen's. */
#define MAX_FINAL_PIXELS 8.3e6

/* Drafts get coarser or finer until their time lies between these. */
#define SLOW_SECONDS 0.05
#define FAST_SECONDS 0.018
#define COARSEST 4

struct FrondStages
{
  FrondRenderer *renderer;
  FrondRenderState *caches[FROND_STAGE_SCREEN + 1];
  int coarseness; /* of drafts: each step halves their pixels */

  FrondRefinement final;
  double quality_to_beat; /* at which that looks as good as the last draft or screen stage */

  FrondFilm *film;
  FrondScene *filmed;
  double film_aspect;

  /* The backdrop as the screen shows it. */
  FrondBackdrop shown;
  const FrondBackdrop *shown_source;
  FrondBox shown_window;
  int shown_width, shown_height;
};

FrondStages *
frond_stages_new (void)
{
  FrondStages *stages = g_new0 (FrondStages, 1);
  stages->renderer = frond_renderer_new ();
  for (gsize i = 0; i < G_N_ELEMENTS (stages->caches); i++)
    stages->caches[i] = frond_render_state_new ();
  return stages;
}

void
frond_stages_free (FrondStages *stages)
{
  frond_renderer_free (stages->renderer);
  for (gsize i = 0; i < G_N_ELEMENTS (stages->caches); i++)
    frond_render_state_free (stages->caches[i]);
  frond_refinement_clear (&stages->final);
  frond_film_free (stages->film);
  frond_scene_free (stages->filmed);
  frond_backdrop_clear (&stages->shown);
  g_free (stages);
}

void
frond_stages_seek (FrondStages *stages, FrondPreviewRequest *request)
{
  double aspect = (double) request->options.width / request->options.height;
  if (!stages->filmed || aspect != stages->film_aspect
      || !frond_scene_equal (stages->filmed, request->scene))
  {
    frond_film_free (stages->film);
    frond_scene_free (stages->filmed);
    stages->film = frond_film_new (request->scene, aspect, NULL);
    stages->filmed = frond_scene_copy (request->scene);
    stages->film_aspect = aspect;
  }
  if (!stages->film)
    return;
  frond_scene_free (request->scene);
  request->scene = frond_film_get_scene (stages->film, request->time, request->n_frames,
                                         &request->options.density);
  request->scene->quality = FROND_AUTO;
}

static FrondRenderOptions
final_options (const FrondPreviewRequest *request)
{
  FrondRenderOptions options = request->options;
  double scale = MIN (sqrt (MAX_FINAL_PIXELS / options.width / options.height), 1);
  options.width = MAX ((int) round (scale * options.width), 1);
  options.height = MAX ((int) round (scale * options.height), 1);
  return options;
}

gboolean
frond_stages_has_samples (const FrondStages *stages, const FrondPreviewRequest *request)
{
  const FrondRenderOptions options = final_options (request);
  return frond_refinement_get_quality (&stages->final, request->scene, &options) > 0;
}

gboolean
frond_stages_is_quick (const FrondStages *stages, const FrondPreviewRequest *request)
{
  const FrondRenderOptions options = final_options (request);
  const FrondRefinement *final = &stages->final;
  const double enough = MIN (stages->quality_to_beat, options.quality);
  if (frond_refinement_has_picture (final, request->scene, &options))
    return final->report.quality >= enough;
  const double quality = frond_refinement_get_quality (final, request->scene, &options);
  const double patience = request->moving ? 2 * SLOW_SECONDS : SLOW_START_SECONDS;
  return quality > 0 && quality >= enough && final->developing_seconds < patience;
}

gboolean
frond_stages_needs_screen (const FrondStages *stages, const FrondPreviewRequest *request)
{
  const FrondRenderOptions options = final_options (request);
  const double pixels = (double) options.width * options.height;
  const gboolean slow = pixels > HUGE_PIXELS || stages->final.first_seconds > SLOW_START_SECONDS;
  return slow && !frond_stages_has_samples (stages, request)
         && options.quality * pixels > 6 * SCREEN_QUALITY * request->width * request->height;
}

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

/* Returns NULL without an error if the picture is not yet worth showing. */
static FrondImage *
draw_final (FrondStages *stages, const FrondPreviewRequest *request, FrondStep step,
            FrondPreviewFrame *frame, GCancellable *stop, FrondTask *task)
{
  FrondRefinement *final = &stages->final;
  FrondRenderOptions options = final_options (request);
  options.stop = stop;
  if (step == FROND_STEP_SHOW)
    frond_refinement_develop (final, stages->renderer, request->scene, options, task);
  else if (!frond_refinement_is_complete (final, request->scene, &options))
    frond_refinement_advance (final, stages->renderer, request->scene, options, task);
  if (!frond_task_ok (task))
    return NULL;
  if (frond_refinement_is_complete (final, request->scene, &options))
    frame->stage = FROND_STAGE_FINAL;
  else if (final->report.quality < stages->quality_to_beat)
    return NULL;
  stages->quality_to_beat = 0;
  frame->report = final->report;
  frame->rendered_width = final->picture->width;
  return frond_resample (final->picture, request->window, request->width, request->height, FALSE,
                         task);
}

/* The quality at which the final render has as many samples in the window as @frame. */
static double
find_quality_to_beat (const FrondPreviewRequest *request, const FrondPreviewFrame *frame)
{
  const FrondRenderOptions options = final_options (request);
  const double quality = frame->report.engine == FROND_ENGINE_CHAOS
                             ? frame->report.quality
                             : MAX (frame->report.quality, SMOOTH_QUALITY);
  const double scale =
      frame->rendered_width / (options.width * (request->window.x1 - request->window.x0));
  /* Seen from close by, the page's own pixels never catch up with the screen's. */
  return MIN (quality * scale * scale, SCREEN_QUALITY);
}

/* Returns the scene with its view narrowed to the request's window. */
static FrondScene *
crop_scene (const FrondPreviewRequest *request, GError **error)
{
  FrondSurvey survey = { 0 };
  const FrondView *given = &request->scene->view;
  if ((FROND_IS_AUTO (given->center.x) || FROND_IS_AUTO (given->width))
      && !frond_survey (request->scene, &survey, error))
    return NULL;
  FrondView view = frond_view_resolve (given, &survey,
                                       (double) request->options.width / request->options.height);
  FrondPoint middle = frond_box_center (request->window);
  FrondScene *scene = frond_scene_copy (request->scene);
  scene->view.center = frond_affine_apply (frond_affine_invert (frond_view_to_pixels (&view, 1, 1)),
                                           (FrondPoint) { middle.x, 1 - middle.y });
  scene->view.width = view.width * (request->window.x1 - request->window.x0);
  scene->view.height = view.height * (request->window.y1 - request->window.y0);
  return scene;
}

static FrondImage *
draw_window (FrondStages *stages, const FrondPreviewRequest *request, int width, int height,
             FrondPreviewFrame *frame, FrondTask *task)
{
  g_autoptr (FrondScene) scene = crop_scene (request, &task->error);
  if (!scene)
    return NULL;
  gboolean draft = frame->stage == FROND_STAGE_DRAFT;
  double scale = draft ? pow (0.5, stages->coarseness / 2.0) : 1;
  FrondRenderOptions options = request->options;
  options.width = frame->rendered_width = MAX ((int) (scale * width), 1);
  options.height = MAX ((int) (scale * height), 1);
  options.quality = MIN (options.quality, draft ? DRAFT_QUALITY : SCREEN_QUALITY);
  frond_tone_scale (&scene->tone,
                    options.width
                        / (request->options.width * (request->window.x1 - request->window.x0)));
  /* A part of the page is exposed as the whole is. */
  if (options.density == 0 && frond_box_area (request->window) < 0.99)
    options.density = frond_exposure_choose_density (request->scene, (double) request->options.width
                                                                         / request->options.height);
  options.state = stages->caches[frame->stage];
  options.draft = draft;
  options.warm = draft && request->moving;

  gint64 start = g_get_monotonic_time ();
  gboolean telling = options.warm && !frond_render_state_holds (options.state, scene, &options);
  g_autoptr (FrondImage) picture =
      frond_renderer_render (stages->renderer, scene, &options, task->cancellable, &task->error);
  frame->report = frond_renderer_get_report (stages->renderer);
  if (picture)
    stages->quality_to_beat = find_quality_to_beat (request, frame);
  if (picture && telling)
  {
    stages->coarseness +=
        (seconds_since (start) > SLOW_SECONDS) - (seconds_since (start) < FAST_SECONDS);
    stages->coarseness = CLAMP (stages->coarseness, 0, COARSEST);
  }
  if (!picture || scale == 1)
    return g_steal_pointer (&picture);
  return frond_resample (picture, (FrondBox) { 0, 0, 1, 1 }, width, height, TRUE, task);
}

static void
show_backdrop (FrondStages *stages, const FrondPreviewRequest *request, int width, int height,
               FrondTask *task)
{
  if (stages->shown_source == request->backdrop && stages->shown_width == width
      && stages->shown_height == height && frond_box_equal (stages->shown_window, request->window))
    return;
  frond_backdrop_clear (&stages->shown);
  stages->shown = frond_backdrop_crop (request->backdrop, request->window, width, height, task);
  stages->shown_source = frond_task_ok (task) ? request->backdrop : NULL;
  stages->shown_window = request->window;
  stages->shown_width = width;
  stages->shown_height = height;
}

void
frond_stages_draw (FrondStages *stages, const FrondPreviewRequest *request, FrondStep step,
                   FrondPreviewFrame *frame, GCancellable *stop, GCancellable *cancellable)
{
  FrondTask task = { MAX (request->options.threads, 1), .cancellable = cancellable };
  const FrondStage stage = step == FROND_STEP_DRAFT    ? FROND_STAGE_DRAFT
                           : step == FROND_STEP_SCREEN ? FROND_STAGE_SCREEN
                                                       : FROND_STAGE_REFINING;
  int density = stage == FROND_STAGE_DRAFT ? request->density : 1;
  int width = request->width / density, height = request->height / density;
  *frame = (FrondPreviewFrame) { .window = request->window,
                                 .stage = stage,
                                 .wanted_quality = request->options.quality };
  g_autoptr (FrondImage) picture = stage == FROND_STAGE_REFINING
                                       ? draw_final (stages, request, step, frame, stop, &task)
                                       : draw_window (stages, request, width, height, frame, &task);
  frame->error = g_steal_pointer (&task.error);
  if (!picture && !frame->error)
    return;
  if (!picture)
    picture = frond_image_new (width, height, NULL);
  show_backdrop (stages, request, width, height, &task);
  if (picture && frond_task_ok (&task))
    frame->surface = frond_backdrop_compose (&stages->shown, picture, &request->compositing, &task);
  g_clear_error (&task.error);
}
