#include "render/renderer.h"

#include "develop/composite.h"
#include "develop/develop.h"
#include "render/cache.h"
#include "render/engine.h"

#define DEFAULT_MEMORY 2048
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

typedef struct
{
  FrondRenderer *renderer;
  const FrondScene *scene;
  const FrondRenderOptions *options;
  FrondTask *task;
} Job;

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

static FrondImage *
find_measure (const Job *job, FrondPlan plan)
{
  FrondCache *cache = job->options->cache;
  FrondReport *report = &job->renderer->report;
  if (cache && frond_cache_holds (cache, job->scene, job->options))
  {
    *report = cache->report;
    return frond_image_copy (cache->measure, &job->task->error);
  }
  if (cache)
    plan.trace = frond_cache_get_trace (cache, job->scene, job->options);
  FrondImage *measure =
      frond_engine_run (&job->renderer->gpu, &plan, job->options, report, job->task);
  if (cache && measure)
    frond_cache_store (cache, job->scene, job->options, measure, report);
  else if (cache)
    g_clear_pointer (&plan.trace->texels, frond_image_free);
  return measure;
}

static gboolean
check_options (const FrondScene *scene, const FrondRenderOptions *options, GError **error)
{
  if (options->width < 1 || options->height < 1 || options->width > FROND_MAX_SIDE
      || options->height > FROND_MAX_SIDE
      || (double) options->width * options->height > FROND_MAX_PIXELS)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the size is %dx%d, but a picture has 1 to %d pixels a side, and at most "
                          "%.0f in all"),
                       options->width, options->height, FROND_MAX_SIDE, FROND_MAX_PIXELS);
  if (!(options->quality >= 0 && options->quality <= FROND_MAX_QUALITY))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the quality is %g, but may be at most %.0f"),
                       options->quality, FROND_MAX_QUALITY);
  if (scene->condensation.source == FROND_SOURCE_INPUT && !options->input)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the scene's condensation source is \"input\", but no picture or layer "
                          "was given for it"));
  return TRUE;
}

/* A channel that no map has any of has no measure. Its lane only stood in for one. */
static void
clear_dead_channels (FrondImage *measure, const FrondSystem *system)
{
  for (int c = 0; c < 3; c++)
    for (gsize i = 0; system->ink[c] == 0 && i < frond_image_count (measure); i++)
      measure->pixels[i][c] = 0;
}

static FrondImage *
render_set (const Job *job, FrondPlan plan)
{
  /* The set does not depend on the weights, but whether the maps converge does. */
  g_autoptr (FrondSystem) even = frond_system_new (job->scene, TRUE);
  if (plan.survey->bounded && frond_system_check (even, NULL))
    plan.system = even;
  g_autoptr (FrondImage) measure = find_measure (job, frond_develop_plan_set (&plan));
  return measure ? frond_develop_set (measure, &plan, &job->scene->tone, job->task) : NULL;
}

static FrondImage *
render_flame (const Job *job, const FrondPlan *plan)
{
  const FrondTone *tone = &job->scene->tone;
  FrondGrid grid;
  FrondPlan fine = frond_develop_plan_flame (plan, tone, job->task, &grid);
  g_autoptr (FrondImage) measure = find_measure (job, fine);
  const FrondKernels *kernels = measure ? frond_cpu_kernels (&job->task->error) : NULL;
  if (grid.fineness < frond_develop_grid (tone).fineness)
    frond_report_add_note (&job->renderer->report,
                           _ ("supersampling less than asked, to stay within the memory limit"));
  return kernels ? frond_develop_flame (measure, plan, grid, tone, kernels, job->task) : NULL;
}

static FrondImage *
render_raw (const Job *job, const FrondPlan *plan)
{
  FrondImage *image = find_measure (job, *plan);
  if (image && !plan->condensation)
    clear_dead_channels (image, plan->system);
  return image;
}

static FrondImage *
render_picture (const Job *job, const FrondPlan *plan)
{
  const FrondTone *tone = &job->scene->tone;
  gboolean set = !plan->condensation && job->scene->mode == FROND_MODE_ATTRACTOR;
  gboolean flame = !plan->condensation && !set && tone->density == FROND_DENSITY_FLAME;
  FrondImage *image = set     ? render_set (job, *plan)
                      : flame ? render_flame (job, plan)
                              : find_measure (job, *plan);
  if (!image)
    return NULL;
  if (plan->condensation)
    frond_develop_condensation (image, tone, job->task);
  else if (!set && !flame)
    frond_develop_measure (image, plan, tone, job->task);
  if (tone->glow > 0)
    frond_develop_glow (image, tone, job->task);
  if (job->options->opaque)
    frond_picture_set_background (image, job->options->background, flame);
  return image;
}

FrondImage *
frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                       const FrondRenderOptions *options, GCancellable *cancellable, GError **error)
{
  renderer->report = (FrondReport) { 0 };
  FrondSurvey survey;
  if (!check_options (scene, options, error) || !frond_survey (scene, &survey, error))
    return NULL;

  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  FrondView view =
      frond_view_resolve (&scene->view, &survey, (double) options->width / options->height);
  FrondCondensation condensation = frond_condensation_resolve (&scene->condensation, &survey);
  FrondPlan plan = {
    .system = system,
    .survey = &survey,
    .to_pixels = frond_view_to_pixels (&view, options->width, options->height),
    .width = options->width,
    .height = options->height,
    .quality = frond_choose_quality (scene, options->quality),
    .seed = options->seed,
    .condensation = condensation.source != FROND_SOURCE_NONE ? &condensation : NULL,
    .input = options->input,
  };
  plan.to_pixels.e += TIE_BREAK;
  plan.to_pixels.f += TIE_BREAK;
  FrondTask task = {
    .threads = MIN (options->threads ? options->threads : g_get_num_processors (), MAX_THREADS),
    .memory = (gsize) MIN ((guint64) (options->memory ? options->memory : DEFAULT_MEMORY) << 20,
                           G_MAXSIZE),
    .cancellable = cancellable,
    .progress = options->progress,
    .progress_data = options->progress_data,
  };

  const Job job = { renderer, scene, options, &task };
  g_autoptr (FrondImage) image =
      options->raw ? render_raw (&job, &plan) : render_picture (&job, &plan);
  if (!frond_task_ok (&task))
  {
    g_propagate_error (error, task.error);
    return NULL;
  }
  frond_task_report (&task, 1);
  return g_steal_pointer (&image);
}
