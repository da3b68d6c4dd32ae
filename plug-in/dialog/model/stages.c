#include "dialog/model/stages.h"

#include "plan/exposure.h"
#include "plan/survey.h"
#include "render/film.h"
#include "render/resample.h"

#define DRAFT_QUALITY 4.0
#define SCREEN_QUALITY 30.0
/* A larger page is previewed at this many pixels: a 4K screen's. */
#define MAX_FINAL_PIXELS 8.3e6

/* Drafts get coarser or finer until their time lies between these. */
#define SLOW_SECONDS 0.05
#define FAST_SECONDS 0.018
#define COARSEST 4

struct FrondStages
{
  FrondRenderer *renderer;
  FrondRenderState *caches[FROND_STAGE_FINAL + 1];
  int coarseness; /* of drafts: each step halves their pixels */

  /* The last final picture, and how long it takes to develop it again. */
  FrondImage *picture;
  FrondScene *scene;
  FrondRenderOptions options;
  FrondReport report;
  double developing_seconds;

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
  frond_image_free (stages->picture);
  frond_scene_free (stages->scene);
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
  request->scene = frond_film_get_scene (stages->film, request->time, &request->options.density);
}

static FrondRenderOptions
final_options (const FrondStages *stages, const FrondPreviewRequest *request)
{
  FrondRenderOptions options = request->options;
  double scale = MIN (sqrt (MAX_FINAL_PIXELS / options.width / options.height), 1);
  options.width = MAX ((int) round (scale * options.width), 1);
  options.height = MAX ((int) round (scale * options.height), 1);
  options.state = stages->caches[FROND_STAGE_FINAL];
  return options;
}

static gboolean
has_measure (const FrondStages *stages, const FrondPreviewRequest *request)
{
  FrondRenderOptions options = final_options (stages, request);
  return frond_render_state_holds (options.state, request->scene, &options);
}

static gboolean
has_picture (const FrondStages *stages, const FrondPreviewRequest *request)
{
  gboolean same =
      stages->picture && stages->options.background.opaque == request->options.background.opaque;
  for (int c = 0; c < 3; c++)
    same &= stages->options.background.color[c] == request->options.background.color[c];
  return same && has_measure (stages, request) && frond_scene_equal (stages->scene, request->scene);
}

gboolean
frond_stages_is_quick (const FrondStages *stages, const FrondPreviewRequest *request)
{
  return has_picture (stages, request)
         || (has_measure (stages, request) && stages->developing_seconds < 2 * SLOW_SECONDS);
}

gboolean
frond_stages_needs_screen (const FrondStages *stages, const FrondPreviewRequest *request)
{
  FrondRenderOptions options = final_options (stages, request);
  double samples = options.quality * options.width * options.height;
  return !has_measure (stages, request)
         && samples > 6 * SCREEN_QUALITY * request->width * request->height;
}

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

static FrondImage *
draw_final (FrondStages *stages, const FrondPreviewRequest *request, FrondPreviewFrame *frame,
            FrondTask *task)
{
  if (!has_picture (stages, request))
  {
    FrondRenderOptions options = final_options (stages, request);
    gboolean developing = has_measure (stages, request);
    gint64 start = g_get_monotonic_time ();
    g_clear_pointer (&stages->picture, frond_image_free);
    stages->picture = frond_renderer_render (stages->renderer, request->scene, &options,
                                             task->cancellable, &task->error);
    if (!stages->picture)
      return NULL;
    if (developing)
      stages->developing_seconds = seconds_since (start);
    /* The screen shows no more than white, and what is brighter must not spread when scaled. */
    for (gsize i = 0; i < frond_image_count (stages->picture); i++)
      for (int c = 0; c < 3; c++)
        stages->picture->pixels[i][c] = MIN (stages->picture->pixels[i][c], 1);
    stages->options = options;
    stages->report = frond_renderer_get_report (stages->renderer);
    frond_scene_free (stages->scene);
    stages->scene = frond_scene_copy (request->scene);
  }
  frame->report = stages->report;
  frame->rendered_width = stages->picture->width;
  return frond_resample (stages->picture, request->window, request->width, request->height, FALSE,
                         task);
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
frond_stages_draw (FrondStages *stages, const FrondPreviewRequest *request, FrondStage stage,
                   FrondPreviewFrame *frame, GCancellable *cancellable)
{
  FrondTask task = { MAX (request->options.threads, 1), .cancellable = cancellable };
  int density = stage == FROND_STAGE_DRAFT ? request->density : 1;
  int width = request->width / density, height = request->height / density;
  *frame = (FrondPreviewFrame) { .window = request->window, .stage = stage };
  g_autoptr (FrondImage) picture = stage == FROND_STAGE_FINAL
                                       ? draw_final (stages, request, frame, &task)
                                       : draw_window (stages, request, width, height, frame, &task);
  frame->error = g_steal_pointer (&task.error);
  if (!picture)
    picture = frond_image_new (width, height, NULL);
  show_backdrop (stages, request, width, height, &task);
  if (picture && frond_task_ok (&task))
    frame->surface = frond_backdrop_compose (&stages->shown, picture, &request->compositing, &task);
  g_clear_error (&task.error);
}
