#include "dialog/model/stages.h"

#include "dialog/model/pace.h"
#include "dialog/model/refinement.h"
#include "dialog/model/surveys.h"
#include "plan/exposure.h"
#include "render/film.h"
#include "render/resample.h"

#define DRAFT_QUALITY 4.0
#define SCREEN_QUALITY 30.0
/* Feedback has no noise, so it looks as good as the chaos game does at this quality. */
#define SMOOTH_QUALITY 16.0
/* The final render is slow to start above so many pixels, or if it last took so long. */
#define HUGE_PIXELS 4e6
#define SLOW_START_SECONDS 1.0
/* A larger page is previewed at this many pixels: a 4K screen's, or for a loupe a camera's. */
#define MAX_FINAL_PIXELS 8.3e6
#define MAX_CLOSE_PIXELS 37e6
/* A change of tone during a drag may take this long to develop. */
#define DEVELOPING_SECONDS 0.05

struct FrondStages
{
  FrondRenderer *renderer;
  FrondRenderState *caches[FROND_STAGE_SCREEN + 1];
  FrondPace paces[2]; /* of drafts from nothing, and of those during a drag */

  FrondLastSurvey last_survey;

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
  frond_scene_free (stages->last_survey.scene);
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
  const double most = request->closely ? MAX_CLOSE_PIXELS : MAX_FINAL_PIXELS;
  double scale = MIN (sqrt (most / options.width / options.height), 1);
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
  const double patience = request->moving ? DEVELOPING_SECONDS : SLOW_START_SECONDS;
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
  frame->page = request->closely ? g_bytes_ref (final->shared) : NULL;
  frame->seconds = frond_refinement_expect_seconds (final, options.quality) * request->options.width
                   / options.width * request->options.height / options.height;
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
crop_scene (FrondStages *stages, const FrondPreviewRequest *request, GError **error)
{
  FrondSurvey survey = { 0 };
  const FrondView *given = &request->scene->view;
  if ((FROND_IS_AUTO (given->center.x) || FROND_IS_AUTO (given->width))
      && !frond_survey_again (&stages->last_survey, request->scene, &survey, error))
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

/* @fresh is set unless the samples were at hand. */
static FrondImage *
draw_window (FrondStages *stages, const FrondPreviewRequest *request, int width, int height,
             FrondPreviewFrame *frame, gboolean *fresh, FrondTask *task)
{
  g_autoptr (FrondScene) scene = crop_scene (stages, request, &task->error);
  if (!scene)
    return NULL;
  gboolean draft = frame->stage == FROND_STAGE_DRAFT;
  FrondRenderOptions options = request->options;
  options.width = frame->rendered_width = width;
  options.height = height;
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

  *fresh = !frond_render_state_holds (options.state, scene, &options);
  FrondImage *picture =
      frond_renderer_render (stages->renderer, scene, &options, task->cancellable, &task->error);
  frame->report = frond_renderer_get_report (stages->renderer);
  if (picture)
    stages->quality_to_beat = find_quality_to_beat (request, frame);
  return picture;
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
frond_surface_convert (cairo_surface_t *surface, GimpColorTransform *display)
{
  guchar *pixels = cairo_image_surface_get_data (surface);
  if (!display || !pixels)
    return;
  const Babl *format = babl_format ("cairo-ARGB32");
  gimp_color_transform_process_pixels (display, format, pixels, format, pixels,
                                       (gsize) cairo_image_surface_get_width (surface)
                                           * (gsize) cairo_image_surface_get_height (surface));
  cairo_surface_mark_dirty (surface);
}

static gboolean
is_opaque (cairo_surface_t *surface)
{
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);
  const int count =
      cairo_image_surface_get_width (surface) * cairo_image_surface_get_height (surface);
  guint32 common = G_MAXUINT32;
  for (int i = 0; i < count; i++)
    common &= pixels[i];
  return common >> 24 == 0xff;
}

void
frond_stages_draw (FrondStages *stages, const FrondPreviewRequest *request, FrondStep step,
                   FrondPreviewFrame *frame, GCancellable *stop, GCancellable *cancellable)
{
  FrondTask task = { MAX (request->options.threads, 1), .cancellable = cancellable };
  const FrondStage stage = step == FROND_STEP_DRAFT    ? FROND_STAGE_DRAFT
                           : step == FROND_STEP_SCREEN ? FROND_STAGE_SCREEN
                                                       : FROND_STAGE_REFINING;
  const gboolean draft = stage == FROND_STAGE_DRAFT;
  FrondPace *pace = &stages->paces[request->moving != 0];
  const double pixels = (double) request->width * request->height;
  const double scale =
      draft ? MIN (frond_pace_get_scale (pace, pixels), 1.0 / request->density) : 1;
  const int width = MAX ((int) (scale * request->width), 1),
            height = MAX ((int) (scale * request->height), 1);
  *frame = (FrondPreviewFrame) { .window = request->window,
                                 .stage = stage,
                                 .wanted_quality = request->options.quality };
  gboolean fresh = FALSE;
  const double started = frond_get_seconds ();
  g_autoptr (FrondImage) picture =
      stage == FROND_STAGE_REFINING
          ? draw_final (stages, request, step, frame, stop, &task)
          : draw_window (stages, request, width, height, frame, &fresh, &task);
  frame->error = g_steal_pointer (&task.error);
  if (!picture && !frame->error)
    return;
  if (!picture)
    picture = frond_image_new (width, height, NULL);
  /* The backdrop is scaled only once for each size, so its time does not count. */
  double seconds = frond_get_seconds () - started;
  show_backdrop (stages, request, width, height, &task);
  seconds -= frond_get_seconds ();
  if (picture && frond_task_ok (&task))
  {
    frame->surface = frond_backdrop_compose (&stages->shown, picture, &request->compositing, &task);
    frame->opaque = is_opaque (frame->surface);
    frond_surface_convert (frame->surface, request->display);
  }
  if (draft && fresh && !frame->error)
    frond_pace_record (pace, (double) width * height, seconds + frond_get_seconds ());
  g_clear_error (&task.error);
}
