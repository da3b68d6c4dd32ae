#include "render/renderer.h"

#include "render/picture.h"
#include "render/zoom.h"

#define MAX_THREADS 256

/* Puts a line that lies exactly between two pixels into the upper or right one, as floor() would
 * in exact arithmetic, instead of leaving it to rounding. */
#define TIE_BREAK (1.0 / 1024)

const FrondChoice frond_backend_choices[] = {
  { "auto", N_ ("Automatic") },
  { "gpu", N_ ("GPU") },
  { "cpu", N_ ("CPU") },
  { 0 },
};

const FrondChoice frond_engine_choices[] = {
  { "auto", N_ ("Automatic") },
  { "feedback", N_ ("Feedback") },
  { "chaos", N_ ("Chaos game") },
  { "mesh", N_ ("Mesh") },
  { 0 },
};

struct FrondRenderer
{
  FrondGpuSlot gpu;
  FrondReport report;
};

FrondRenderer *
frond_renderer_new (void)
{
  return g_new0 (FrondRenderer, 1);
}

void
frond_renderer_free (FrondRenderer *renderer)
{
  if (renderer)
    frond_gpu_slot_clear (&renderer->gpu);
  g_free (renderer);
}

FrondReport
frond_renderer_get_report (const FrondRenderer *renderer)
{
  return renderer->report;
}

double
frond_choose_quality (const FrondScene *scene, double quality)
{
  return quality > 0                      ? quality
         : FROND_IS_AUTO (scene->quality) ? FROND_DEFAULT_QUALITY
                                          : scene->quality;
}

static gboolean
check_options (const FrondScene *scene, const FrondRenderOptions *options, GError **error)
{
  if (options->width < 1 || options->height < 1 || options->width > FROND_MAX_SIDE
      || options->height > FROND_MAX_SIDE)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the size is %dx%d, but a picture has 1 to %d pixels a side"),
                       options->width, options->height, FROND_MAX_SIDE);
  double samples =
      frond_choose_quality (scene, options->quality) * options->width * options->height;
  if (options->quality <= FROND_MAX_QUALITY && samples > FROND_MAX_SAMPLES)
    return frond_fail (
        error, FROND_ERROR_INVALID,
        _ ("the size and the quality ask for %.2g samples, but a picture may have at most %.0g"),
        samples, FROND_MAX_SAMPLES);
  if (!(options->quality >= 0 && options->quality <= FROND_MAX_QUALITY))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the quality is %g, but may be at most %.0f"),
                       options->quality, FROND_MAX_QUALITY);
  if (scene->condensation.source == FROND_SOURCE_INPUT && !options->input)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the scene's condensation source is \"input\", but no picture or layer "
                          "was given for it"));
  return TRUE;
}

static FrondPlan
make_plan (const FrondSystem *system, const FrondSurvey *survey,
           const FrondCondensation *condensation, int width, int height)
{
  FrondView view = frond_view_resolve (&system->scene->view, survey, (double) width / height);
  FrondPlan plan = {
    system,
    survey,
    frond_view_to_pixels (&view, width, height),
    width,
    height,
    .condensation = condensation->source != FROND_SOURCE_NONE ? condensation : NULL,
    .boost = 1
  };
  plan.to_pixels.e += TIE_BREAK;
  plan.to_pixels.f += TIE_BREAK;
  if (system->scene->seamless)
    plan.period = (FrondPoint) { width, height };
  return plan;
}

gboolean
frond_check_zoom (const FrondScene *scene, int width, int height, GError **error)
{
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, error))
    return FALSE;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  FrondPlan plan = make_plan (system, &survey, &scene->condensation, width, height);
  return frond_zoom_check (&plan, error);
}

double
frond_choose_density (const FrondScene *scene, double aspect)
{
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, NULL))
    return 0;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  FrondPlan plan = make_plan (system, &survey, &scene->condensation,
                              (int) ceil (1000 * sqrt (aspect)), (int) ceil (1000 / sqrt (aspect)));
  return frond_zoom_check (&plan, NULL) ? frond_zoom_expose (&plan, &(FrondTask) { 1 }) : 0;
}

static void
draw (const FrondPicturing *picturing, const FrondSurvey *survey, FrondStripFunc func,
      gpointer data)
{
  const FrondScene *scene = picturing->scene;
  const FrondRenderOptions *options = &picturing->options;
  FrondTask *task = picturing->task;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  FrondCondensation condensation = frond_condensation_resolve (&scene->condensation, survey);
  FrondPlan plan = make_plan (system, survey, &condensation, options->width, options->height);
  plan.quality = frond_choose_quality (scene, options->quality);
  plan.seed = options->seed;
  plan.input = options->input;
  if (!frond_zoom_check (&plan, &task->error))
    return;

  /* The set does not depend on the weights, but whether the maps converge does. */
  gboolean set = scene->mode == FROND_MODE_ATTRACTOR && !options->raw && !plan.condensation;
  g_autoptr (FrondSystem) even = set && survey->bounded ? frond_system_new (scene, TRUE) : NULL;
  if (even && frond_system_check (even, NULL))
    plan.system = even;

  gboolean deep = scene->mode != FROND_MODE_ESCAPE && frond_zoom_get (&plan) > FROND_DEEP_ZOOM;
  g_autoptr (GArray) roots = deep ? frond_zoom_find_roots (&plan, &plan.boost, task) : NULL;
  plan.roots = roots;
  if (!options->raw && scene->mode == FROND_MODE_MEASURE)
    plan.density =
        plan.boost * (options->density > 0 ? options->density : frond_zoom_expose (&plan, task));
  if (system->flame && frond_affine_stretch (plan.to_pixels) * frond_box_size (survey->frame) > 1e7)
    frond_report_add_note (
        picturing->report,
        _ ("so close a view is past the precision of flames; only affine scenes zoom deeply"));
  frond_picture_draw (picturing, &plan, func, data);
}

gboolean
frond_renderer_stream (FrondRenderer *renderer, const FrondScene *scene,
                       const FrondRenderOptions *options, FrondStripFunc func, gpointer data,
                       GCancellable *cancellable, GError **error)
{
  renderer->report = (FrondReport) { 0 };
  FrondSurvey survey;
  if (!check_options (scene, options, error) || !frond_survey (scene, &survey, error))
    return FALSE;
  FrondTask task = {
    .threads = MIN (options->threads ? options->threads : g_get_num_processors (), MAX_THREADS),
    .memory = (gsize) MIN (
        (guint64) (options->memory ? options->memory : FROND_DEFAULT_MEMORY) << 20, G_MAXSIZE),
    .cancellable = cancellable,
    .progress = options->progress,
    .progress_data = options->progress_data,
  };
  draw (&(FrondPicturing) { &renderer->gpu, scene, *options, &renderer->report, &task }, &survey,
        func, data);
  if (!frond_task_ok (&task))
  {
    g_propagate_error (error, task.error);
    return FALSE;
  }
  frond_task_report (&task, 1);
  return TRUE;
}

typedef struct
{
  FrondImage *image;
  GCancellable *cancellable;
} Collector;

static gboolean
collect (FrondImage *strip, int first, gpointer data, GError **error)
{
  const Collector *collector = data;
  FrondImage *image = collector->image;
  if (strip->height == image->height)
  {
    image->pixels = g_steal_pointer (&strip->pixels);
    return TRUE;
  }
  if (!image->pixels)
    image->pixels = frond_alloc (frond_image_count (image), sizeof (FrondPixel), error);
  for (int y = 0; image->pixels && y < strip->height; y++)
  {
    if (g_cancellable_set_error_if_cancelled (collector->cancellable, error))
      return FALSE;
    memcpy (frond_image_row (image, first + y), frond_image_row (strip, y),
            (gsize) strip->width * sizeof (FrondPixel));
  }
  return image->pixels != NULL;
}

FrondImage *
frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                       const FrondRenderOptions *options, GCancellable *cancellable, GError **error)
{
  g_autoptr (FrondImage) image =
      g_memdup2 (&(FrondImage) { options->width, options->height }, sizeof (FrondImage));
  return frond_renderer_stream (renderer, scene, options, collect,
                                &(Collector) { image, cancellable }, cancellable, error)
             ? g_steal_pointer (&image)
             : NULL;
}
