#include "render/engine.h"

#include "cpu/chaos.h"
#include "cpu/device.h"
#include "cpu/flame.h"
#include "cpu/population.h"
#include "cpu/warper.h"
#include "render/condensation.h"
#include "render/feedback.h"
#include "render/fold.h"
#include "render/nonlinear.h"

/* Feedback has no noise, so it may take this many times as long as the chaos game and still win.
 * Copying a texel takes about as long as SAMPLES_PER_TEXEL samples. */
#define FEEDBACK_PREFERENCE 4
#define SAMPLES_PER_TEXEL 3

/* Nonlinear feedback blurs by a pixel or two. It wins only where the measure fills the plane
 * smoothly enough for that to do less harm than noise; docs/performance.md has the figures. */
#define SMOOTH_DIMENSION 1.85
#define NOISY_QUALITY 200  /* above this the chaos game is as smooth, and sharper */
#define SHARP_PIXELS 2.2e6 /* what the largest sheet can fill */
#define MAX_LEAK 0.03

#define FLOAT_PIXELS 5e5 /* across the attractor, that floats still tell apart */

typedef struct
{
  const FrondPlan *plan;
  const FrondRenderOptions *options;
  FrondReport *report;
  FrondTask *task;
  FrondDevice *device;
  FrondGpu *gpu; /* or else: */
  const FrondKernels *kernels;
} Job;

void
frond_report_add_note (FrondReport *report, const char *note)
{
  if (strstr (report->note, note))
    return;
  if (*report->note)
    g_strlcat (report->note, "; ", sizeof report->note);
  g_strlcat (report->note, note, sizeof report->note);
}

static void
record (const Job *job, FrondEngine engine)
{
  job->report->engine = engine;
  job->report->backend = job->gpu ? FROND_BACKEND_GPU : FROND_BACKEND_CPU;
  g_strlcpy (job->report->device, job->gpu ? frond_gpu_describe (job->gpu) : job->kernels->name,
             sizeof job->report->device);
}

static FrondImage *
run_chaos (const Job *job)
{
  const FrondPlan *plan = job->plan;
  const FrondSystem *system = plan->system;
  FrondTask *task = job->task;
  record (job, FROND_ENGINE_CHAOS);
  if (plan->condensation)
    return frond_population_run (plan, job->kernels, task);

  g_autoptr (FrondImage) image = NULL;
  const FrondSpan span = task->span;
  for (int part = 0, lane = 0; lane < 3 && frond_task_ok (task); lane++)
  {
    if (system->twin[lane] != lane)
      continue;
    task->span = frond_span_divide (span, part++, frond_system_count_chains (system));
    FrondPixel scale = { 0, 0, 0, (float) system->blend };
    for (int c = 0; c < 3; c++)
      scale[c] = (float) (system->twin[c] == lane);
    g_autoptr (FrondFlame) flame =
        job->gpu || system->flame
            ? frond_flame_new (system, lane, system->flame ? NULL : &plan->survey->frame)
            : NULL;
    if (job->gpu)
      frond_gpu_accumulate (job->gpu, flame, plan, scale, &image, task);
    else if (flame)
      frond_flame_accumulate (flame, plan, job->kernels, scale, &image, task);
    else
      frond_chaos_accumulate (plan, lane, job->kernels, scale, &image, task);
  }
  task->span = span;
  /* The view can miss the attractor altogether. */
  if (!image && frond_task_ok (task))
    image = frond_image_new (plan->width, plan->height, &task->error);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}

/* The next two return NULL without an error where the chaos game would do better. */

static FrondImage *
run_affine_feedback (const Job *job)
{
  const FrondPlan *plan = job->plan;
  record (job, FROND_ENGINE_FEEDBACK);
  if (plan->condensation)
    return frond_condensation_run (plan, job->device, job->task);
  /* Points fold for nothing, but feedback draws every cell. */
  double cells = frond_box_area (frond_box_transform (plan->survey->bounds, plan->to_pixels))
                 / (plan->period.x * plan->period.y);
  gboolean points_win = (plan->period.x > 0 && cells > 100)
                        || (job->options->steady && !job->gpu && !job->options->draft);
  if (points_win && job->options->engine == FROND_ENGINE_AUTO)
    return NULL;
  g_autoptr (FrondFeedback) feedback = frond_feedback_new (plan, job->device, job->task);
  double samples =
      plan->quality * plan->width * plan->height * frond_system_count_chains (plan->system);
  gboolean cheap =
      job->gpu
      || frond_feedback_cost (feedback) * SAMPLES_PER_TEXEL < FEEDBACK_PREFERENCE * samples;
  /* A draft has so few samples that their noise would be worse than any blur. */
  if (job->options->engine == FROND_ENGINE_FEEDBACK || job->options->draft || job->options->steady
      || (plan->roots && job->options->backend == FROND_BACKEND_GPU)
      || (cheap && frond_feedback_is_sharp (feedback)))
    return frond_feedback_run (feedback);
  return NULL;
}

static FrondImage *
run_nonlinear_feedback (const Job *job)
{
  const FrondPlan *plan = job->plan;
  const FrondScene *scene = plan->system->scene;
  const FrondEngine engine = job->options->engine;
  if (plan->roots && engine != FROND_ENGINE_AUTO)
    frond_fail (&job->task->error, FROND_ERROR_UNSUPPORTED,
                _ ("the %s engine cannot draw this, because %s; the chaos engine can"),
                frond_engine_choices[engine].name, _ ("the view is too close"));
  if (plan->roots)
    return NULL;
  FrondMeshUse meshes = !job->gpu                     ? FROND_MESHES_NEVER
                        : engine == FROND_ENGINE_MESH ? FROND_MESHES_ALWAYS
                                                      : FROND_MESHES_IF_NEEDED;
  g_autofree char *reason = !job->gpu && engine == FROND_ENGINE_MESH
                                ? g_strdup (_ ("meshes need OpenGL"))
                                : frond_warps_refuse (plan->system, meshes);
  if (reason && engine != FROND_ENGINE_AUTO)
    frond_fail (&job->task->error, FROND_ERROR_UNSUPPORTED,
                _ ("the %s engine cannot draw this, because %s; the chaos engine can"),
                frond_engine_choices[engine].name, reason);
  /* Feedback only approximates a palette, and has none of the grain that flame density expects. */
  gboolean flame =
      !plan->condensation
      && (scene->coloring == FROND_COLORING_PALETTE || scene->tone.density == FROND_DENSITY_FLAME);
  gboolean free_choice = engine == FROND_ENGINE_AUTO && !plan->condensation && !job->options->draft;
  gboolean demanding = job->options->steady || plan->quality > NOISY_QUALITY
                       || (double) plan->width * plan->height > SHARP_PIXELS || plan->whole
                       || plan->period.x > 0;
  if (reason || (engine == FROND_ENGINE_AUTO && flame) || (free_choice && demanding))
    return NULL;
  g_auto (FrondWarping) warping = frond_warping_new (plan, meshes);
  if (free_choice && warping.dimension < SMOOTH_DIMENSION)
    return NULL;

  record (job, engine == FROND_ENGINE_MESH ? engine : FROND_ENGINE_FEEDBACK);
  FrondWarper *warper =
      job->gpu ? frond_gpu_warper_new (job->gpu) : frond_cpu_warper_new (job->kernels);
  double leak = 0;
  FrondImage *image = frond_nonlinear_run (
      &warping, frond_nonlinear_choose_effort (plan, warper, job->task), warper, &leak, job->task);
  warper->free (warper);
  if (leak > MAX_LEAK && engine == FROND_ENGINE_AUTO)
    g_clear_pointer (&image, frond_image_free);
  else if (leak > MAX_LEAK)
    frond_report_add_note (
        job->report,
        _ ("much of this scene lies too far out for feedback; the chaos engine is more exact"));
  return image;
}

static FrondImage *
run_escape (const Job *job)
{
  const FrondPlan *plan = job->plan;
  FrondTask *task = job->task;
  record (job, FROND_ENGINE_FEEDBACK);
  g_auto (FrondEscaping) escaping = frond_escaping_new (plan, task);
  g_autoptr (FrondImage) image =
      frond_task_ok (task) ? frond_image_new (plan->width, plan->height, &task->error) : NULL;
  if (image && job->gpu)
    frond_gpu_escape (job->gpu, &escaping, image, task);
  else if (image)
    frond_escaping_draw (&escaping, image, task);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}

static gboolean
is_escape (const FrondPlan *plan)
{
  return plan->system->scene->mode == FROND_MODE_ESCAPE && !plan->condensation;
}

/* Why the GPU can draw @plan neither by escape time nor by the chaos game; or NULL if it can. */
static const char *
find_gpu_limit (const FrondPlan *plan)
{
  if (is_escape (plan))
    return frond_affine_stretch (plan->to_pixels) * frond_box_size (plan->survey->frame)
                   > FLOAT_PIXELS
               ? _ ("escape time needs double precision for so close a view")
               : NULL;
  if (plan->condensation)
    return _ ("the chaos game draws condensation only on the CPU");
  return plan->roots ? _ ("the chaos game draws so close a view only on the CPU") : NULL;
}

/* Returns NULL without an error where feedback is not to be used. */
static FrondImage *
run_feedback (const Job *job)
{
  const FrondPlan *plan = job->plan;
  const FrondEngine engine = job->options->engine;
  if (engine != FROND_ENGINE_MESH && !plan->system->flame && !plan->system->indexed
      && (plan->condensation || (plan->survey->bounded && engine != FROND_ENGINE_CHAOS)))
    return run_affine_feedback (job);
  return engine != FROND_ENGINE_CHAOS ? run_nonlinear_feedback (job) : NULL;
}

/* Returns NULL without an error where find_gpu_limit() stands in the way. */
static FrondImage *
run (const Job *job)
{
  FrondImage *image = is_escape (job->plan) ? NULL : run_feedback (job);
  if (image || !frond_task_ok (job->task) || (job->gpu && find_gpu_limit (job->plan)))
    return image;
  return is_escape (job->plan) ? run_escape (job) : run_chaos (job);
}

/* Whether what was asked for cannot be had without OpenGL, so that even a software driver will do.
 */
static gboolean
needs_meshes (const Job *job)
{
  g_autofree char *reason = job->options->engine == FROND_ENGINE_FEEDBACK
                                ? frond_warps_refuse (job->plan->system, FROND_MESHES_NEVER)
                                : NULL;
  return reason || job->options->engine == FROND_ENGINE_MESH;
}

/* Returns the GPU that @job is to be drawn on, or NULL and why not. */
static FrondGpu *
choose_gpu (const Job *job, FrondGpuSlot *slot, char **reason)
{
  const gboolean insists = job->options->backend == FROND_BACKEND_GPU;
  g_autoptr (GError) cause = NULL;
  FrondGpu *gpu = frond_gpu_slot_get (slot, job->plan, insists, &cause);
  if (!gpu)
  {
    *reason = g_strdup (cause->message);
    return NULL;
  }
  const char *passed_over = frond_gpu_get_passed_over (gpu);
  if (frond_gpu_is_software (gpu) && !insists
      && g_strcmp0 (g_getenv ("FROND_SOFTWARE_GL"), "1") != 0 && !needs_meshes (job))
  {
    *reason = passed_over ? g_strdup (passed_over)
                          : g_strdup_printf (_ ("the only OpenGL driver is a software one (%s)"),
                                             frond_gpu_describe (gpu));
    return NULL;
  }
  if (passed_over)
    frond_report_add_note (job->report, passed_over);
  return gpu;
}

/* Sets @reason, and no error, where the CPU might draw what the GPU does not. */
static FrondImage *
run_on_gpu (Job job, FrondGpuSlot *slot, char **reason)
{
  FrondTask *task = job.task;
  job.gpu = choose_gpu (&job, slot, reason);
  if (!job.gpu)
    return NULL;
  const FrondReport before = *job.report;
  job.device = frond_gpu_begin (job.gpu, &task->error);
  g_autoptr (FrondImage) result = job.device ? run (&job) : NULL;
  if (job.device)
    frond_gpu_end (job.gpu, task);

  if (frond_is_gpu_error (task->error))
  {
    *reason = g_strdup (task->error->message);
    frond_gpu_slot_remember (slot, job.plan, task->error);
    g_clear_error (&task->error);
    /* Nothing that came from the failed GPU may be built on. */
    *job.report = before;
    if (job.plan->trace)
      g_clear_pointer (&job.plan->trace->texels, frond_image_free);
    return NULL;
  }
  if (!result && !task->error)
    *reason = g_strdup (find_gpu_limit (job.plan));
  return task->error ? NULL : g_steal_pointer (&result);
}

static FrondImage *
run_on_cpu (Job job)
{
  job.kernels = frond_cpu_kernels (&job.task->error);
  FrondCpuDevice cpu = frond_cpu_device (job.kernels);
  job.device = &cpu.device;
  return job.kernels ? run (&job) : NULL;
}

static FrondImage *
run_anywhere (FrondGpuSlot *slot, const FrondPlan *plan, const FrondRenderOptions *options,
              FrondReport *report, FrondTask *task)
{
  const Job job = { plan, options, report, task };
  if (options->engine == FROND_ENGINE_CHAOS && plan->condensation && !plan->system->flame)
    frond_report_add_note (report,
                           _ ("using feedback, which draws this condensation without noise"));
  /* A strip is planned for the back end of the one before, so none goes back to the GPU. */
  if (options->backend == FROND_BACKEND_CPU
      || (plan->whole && report->backend == FROND_BACKEND_CPU))
    return run_on_cpu (job);

  g_autofree char *reason = NULL;
  FrondImage *result = run_on_gpu (job, slot, &reason);
  if (!reason)
    return result;
  if (options->backend == FROND_BACKEND_GPU)
  {
    frond_fail (&task->error, FROND_ERROR_GPU, "%s%s", _ ("cannot use the GPU: "), reason);
    return NULL;
  }
  g_autofree char *note = g_strdup_printf (_ ("using the CPU: %s"), reason);
  frond_report_add_note (report, note);
  result = run_on_cpu (job);
  /* A failed render shows no note, and the cause of this failure is in it. */
  if (g_error_matches (task->error, FROND_ERROR, FROND_ERROR_UNSUPPORTED) && needs_meshes (&job))
    g_prefix_error (&task->error, "%s; ", note);
  return result;
}

FrondImage *
frond_engine_run (FrondGpuSlot *slot, const FrondPlan *plan, const FrondRenderOptions *options,
                  FrondReport *report, FrondTask *task)
{
  FrondPlan cropped = frond_fold_crop (plan);
  return frond_fold_repeat (run_anywhere (slot, &cropped, options, report, task), plan, task);
}
