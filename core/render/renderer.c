#include "render/renderer.h"

#include "cpu/chaos.h"
#include "cpu/device.h"
#include "develop/develop.h"
#include "gpu/gpu.h"
#include "render/condensation.h"
#include "render/feedback.h"

#define DEFAULT_MEMORY 2048
#define MAX_THREADS 256

/* Feedback has no noise, so it may take this many times as long as the chaos game and still win.
 * Copying a texel takes about as long as SAMPLES_PER_TEXEL samples. */
#define FEEDBACK_PREFERENCE 4
#define SAMPLES_PER_TEXEL 3

/* Puts a line that lies exactly between two pixels into the upper or right one, as floor() would
 * in exact arithmetic, instead of leaving it to rounding. */
#define TIE_BREAK (1.0 / 1024)

const FrondChoice frond_backend_choices[] = {
  { "auto", N_("Automatic") },
    { "gpu", N_("GPU") },
      { "cpu", N_("CPU") }, { 0 },
    };

const FrondChoice frond_engine_choices[] = {
  { "auto", N_("Automatic") },
    { "feedback", N_("Feedback") },
      { "chaos", N_("Chaos game") }, { 0 },
    };

struct FrondRenderer
{
  FrondGpu *gpu;
  GError *no_gpu; /* why there is none; it is not looked for again */
  FrondReport report;
  char *device, *note;
};

/* One render, from the plan to the engine's result. */
typedef struct
{
  FrondRenderer *renderer;
  const FrondRenderOptions *options;
  const FrondCondensation *condensation; /* NULL for the measure */
  const FrondPlan *plan;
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
  if (!renderer)
    return;
  frond_gpu_free (renderer->gpu);
  g_clear_error (&renderer->no_gpu);
  g_free (renderer->device);
  g_free (renderer->note);
  g_free (renderer);
}

FrondReport
frond_renderer_get_report (const FrondRenderer *renderer)
{
  FrondReport report = renderer->report;
  report.device = renderer->device;
  report.note = renderer->note;
  return report;
}

static void
add_note (FrondRenderer *renderer, const char *note)
{
  g_autofree char *old = renderer->note;
  renderer->note = old ? g_strconcat (old, "; ", note, NULL) : g_strdup (note);
}

static void
note_fallback (FrondRenderer *renderer, const char *cause)
{
  g_autofree char *note = g_strdup_printf (_("using the CPU: %s"), cause);
  add_note (renderer, note);
}

static void
record (FrondRenderer *renderer, FrondEngine engine, FrondBackend backend, const char *device)
{
  renderer->report = (FrondReport) { .engine = engine, .backend = backend };
  g_free (renderer->device);
  renderer->device = g_strdup (device);
}

static gboolean
is_worth_feedback (const Job *job, const FrondFeedback *feedback, FrondBackend backend)
{
  if (job->options->engine == FROND_ENGINE_FEEDBACK || job->options->backend == FROND_BACKEND_GPU)
    return TRUE;
  return frond_feedback_is_sharp (feedback)
         && (backend == FROND_BACKEND_GPU
             || frond_feedback_cost (feedback) * SAMPLES_PER_TEXEL
                    < FEEDBACK_PREFERENCE * frond_chaos_cost (job->plan));
}

/* Returns NULL without an error where the chaos game would do better. */
static FrondImage *
run_feedback (const Job *job, FrondDevice *device, FrondBackend backend, const char *name)
{
  record (job->renderer, FROND_ENGINE_FEEDBACK, backend, name);
  if (job->condensation)
    return frond_condensation_run (job->plan, job->condensation, job->options->input, device,
                                   job->task);
  g_autoptr (FrondFeedback) feedback = frond_feedback_new (job->plan, device, job->task);
  if (!is_worth_feedback (job, feedback, backend))
    return NULL;
  FrondImage *measure = frond_feedback_run (feedback, job->task);
  if (measure && !job->plan->survey->bounded)
    add_note (job->renderer, _("the attractor has no bound, so feedback misses its far reaches; "
                               "the chaos engine does not"));
  return measure;
}

static FrondImage *
run_on_gpu (const Job *job)
{
  FrondRenderer *renderer = job->renderer;
  GError **error = &job->task->error;
  if (!renderer->gpu && !renderer->no_gpu)
    renderer->gpu = frond_gpu_new (&renderer->no_gpu);
  if (!renderer->gpu)
  {
    *error = g_error_copy (renderer->no_gpu);
    return NULL;
  }
  if (frond_gpu_is_software (renderer->gpu) && job->options->backend == FROND_BACKEND_AUTO
      && g_strcmp0 (g_getenv ("FROND_SOFTWARE_GL"), "1") != 0)
  {
    frond_fail (error, FROND_ERROR_GPU,
                _("the only OpenGL driver is a software one (%s)"),
                  frond_gpu_describe (renderer->gpu));
    return NULL;
  }

  FrondImage *result = NULL;
  FrondDevice *device = frond_gpu_begin (renderer->gpu, error);
  if (device)
  {
    result = run_feedback (job, device, FROND_BACKEND_GPU, frond_gpu_describe (renderer->gpu));
    frond_gpu_end (renderer->gpu);
  }
  /* After an error OpenGL's state is undefined, so the next render gets a new context. */
  if (g_error_matches (*error, FROND_ERROR, FROND_ERROR_GPU))
    g_clear_pointer (&renderer->gpu, frond_gpu_free);
  return result;
}

static FrondImage *
run_on_cpu (const Job *job, gboolean try_feedback)
{
  const FrondKernels *kernels = frond_cpu_kernels (&job->task->error);
  if (!kernels)
    return NULL;
  FrondCpuDevice cpu = frond_cpu_device (kernels);
  FrondImage *result =
      try_feedback ? run_feedback (job, &cpu.device, FROND_BACKEND_CPU, kernels->name) : NULL;
  if (result || !frond_task_ok (job->task))
    return result;
  record (job->renderer, FROND_ENGINE_CHAOS, FROND_BACKEND_CPU, kernels->name);
  return frond_chaos_run (job->plan, kernels, job->task);
}

static FrondImage *
run_engine (const Job *job)
{
  FrondBackend backend = job->options->backend;
  GError **error = &job->task->error;
  if (job->options->engine == FROND_ENGINE_CHAOS && job->condensation)
    add_note (job->renderer, _("using feedback: the chaos game cannot clamp condensation"));
  else if (job->options->engine == FROND_ENGINE_CHAOS)
  {
    if (backend != FROND_BACKEND_GPU)
      return run_on_cpu (job, FALSE);
    frond_fail (error, FROND_ERROR_UNSUPPORTED,
                _("this version runs the chaos engine only on the CPU"));
    return NULL;
  }
  if (backend == FROND_BACKEND_CPU)
    return run_on_cpu (job, TRUE);

  FrondImage *result = run_on_gpu (job);
  gboolean gpu_failed = g_error_matches (*error, FROND_ERROR, FROND_ERROR_GPU);
  if (gpu_failed && backend == FROND_BACKEND_GPU)
    g_prefix_error (error, _("cannot use the GPU: "));
  if (result || backend == FROND_BACKEND_GPU || (*error && !gpu_failed))
    return result;
  note_fallback (job->renderer, gpu_failed ? (*error)->message
                                           : _("the chaos game draws this scene more sharply"));
  g_clear_error (error);
  return run_on_cpu (job, gpu_failed);
}

static gboolean
check_options (const FrondScene *scene, const FrondRenderOptions *options, GError **error)
{
  if (options->width < 1 || options->height < 1 || options->width > FROND_MAX_SIDE
      || options->height > FROND_MAX_SIDE
      || (double) options->width * options->height > FROND_MAX_PIXELS)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _("the size is %dx%d, but a picture has 1 to %d pixels a side, and at most "
                         "%.0f in all"),
                         options->width, options->height, FROND_MAX_SIDE, FROND_MAX_PIXELS);
  if (!(options->quality >= 0 && options->quality <= FROND_MAX_QUALITY))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _("the quality is %g, but may be at most %.0f"), options->quality,
                         FROND_MAX_QUALITY);
  if (scene->condensation.source == FROND_SOURCE_INPUT && !options->input)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _("the scene's condensation source is \"input\", but no picture or layer "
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
render_set (Job job, const FrondScene *scene)
{
  /* The set does not depend on the weights, but whether the maps converge does. */
  g_autoptr (FrondSystem) even = frond_system_new (scene, TRUE);
  FrondPlan plan = *job.plan;
  if (plan.survey->bounded && frond_system_check (even, NULL))
    plan.system = even;
  FrondPlan fine = frond_develop_plan_set (&plan);
  job.plan = &fine;
  g_autoptr (FrondImage) measure = run_engine (&job);
  return measure ? frond_develop_set (measure, &plan, &scene->tone, job.task) : NULL;
}

static FrondImage *
render_plan (const Job *job, const FrondScene *scene)
{
  gboolean raw = job->options->raw;
  if (scene->mode == FROND_MODE_ATTRACTOR && !job->condensation && !raw)
    return render_set (*job, scene);
  FrondImage *image = run_engine (job);
  if (image && !raw && job->condensation)
    frond_develop_condensation (image, &scene->tone, job->task);
  else if (image && !raw)
    frond_develop_measure (image, job->plan, &scene->tone, job->task);
  else if (image && !job->condensation)
    clear_dead_channels (image, job->plan->system);
  return image;
}

FrondImage *
frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                       const FrondRenderOptions *options, GCancellable *cancellable, GError **error)
{
  g_clear_pointer (&renderer->note, g_free);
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
    .quality = options->quality > 0 ? options->quality : FROND_DEFAULT_QUALITY,
    .seed = options->seed,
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
  Job job = { renderer, options, condensation.source != FROND_SOURCE_NONE ? &condensation : NULL,
              &plan, &task };

  g_autoptr (FrondImage) image = render_plan (&job, scene);
  if (!frond_task_ok (&task))
  {
    g_propagate_error (error, task.error);
    return NULL;
  }
  frond_task_report (&task, 1);
  return g_steal_pointer (&image);
}
