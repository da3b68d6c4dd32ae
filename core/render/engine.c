#include "render/engine.h"

#include "cpu/chaos.h"
#include "cpu/device.h"
#include "cpu/flame.h"
#include "cpu/population.h"
#include "render/condensation.h"
#include "render/feedback.h"

/* Feedback has no noise, so it may take this many times as long as the chaos game and still win.
 * Copying a texel takes about as long as SAMPLES_PER_TEXEL samples. */
#define FEEDBACK_PREFERENCE 4
#define SAMPLES_PER_TEXEL 3

typedef struct
{
  const FrondPlan *plan;
  const FrondRenderOptions *options;
  FrondReport *report;
  FrondTask *task;
} Job;

void
frond_gpu_slot_clear (FrondGpuSlot *slot)
{
  g_clear_pointer (&slot->gpu, frond_gpu_free);
  g_clear_error (&slot->absence);
}

void
frond_report_add_note (FrondReport *report, const char *note)
{
  if (*report->note)
    g_strlcat (report->note, "; ", sizeof report->note);
  g_strlcat (report->note, note, sizeof report->note);
}

static void
record (const Job *job, FrondEngine engine, FrondBackend backend, const char *device)
{
  job->report->engine = engine;
  job->report->backend = backend;
  g_strlcpy (job->report->device, device, sizeof job->report->device);
}

/* Probabilities per channel cannot share one chain, so each distinct channel has its own. */
static int
count_chains (const FrondSystem *system)
{
  return 1 + (system->twin[1] == 1) + (system->twin[2] == 2);
}

/* On @gpu, or if that is NULL with @kernels. */
static FrondImage *
run_chaos (const Job *job, FrondGpu *gpu, const FrondKernels *kernels)
{
  const FrondPlan *plan = job->plan;
  const FrondSystem *system = plan->system;
  FrondTask *task = job->task;
  record (job, FROND_ENGINE_CHAOS, gpu ? FROND_BACKEND_GPU : FROND_BACKEND_CPU,
          gpu ? frond_gpu_describe (gpu) : kernels->name);
  if (plan->condensation)
    return frond_population_run (plan, kernels, task);

  g_autoptr (FrondImage) image = NULL;
  task->n_parts = count_chains (system);
  for (int lane = task->part = 0; lane < 3 && frond_task_ok (task); lane++)
  {
    if (system->twin[lane] != lane)
      continue;
    FrondPixel scale = { 0, 0, 0, system->blend };
    for (int c = 0; c < 3; c++)
      scale[c] = (float) (system->twin[c] == lane);
    g_autoptr (FrondFlame) flame =
        gpu || system->flame
            ? frond_flame_new (system, lane, system->flame ? NULL : &plan->survey->frame)
            : NULL;
    if (gpu)
      frond_gpu_accumulate (gpu, flame, plan, scale, &image, task);
    else if (flame)
      frond_flame_accumulate (flame, plan, kernels, scale, &image, task);
    else
      frond_chaos_accumulate (plan, lane, kernels, scale, &image, task);
    task->part++;
  }
  task->n_parts = 0;
  /* The view can miss the attractor altogether. */
  if (!image && frond_task_ok (task))
    image = frond_image_new (plan->width, plan->height, &task->error);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}

static gboolean
is_worth_feedback (const Job *job, const FrondFeedback *feedback, FrondBackend backend)
{
  const FrondPlan *plan = job->plan;
  if (job->options->engine == FROND_ENGINE_FEEDBACK)
    return TRUE;
  /* A draft has so few samples that their noise would be worse than any blur. */
  if (job->options->draft)
    return plan->survey->bounded;
  double samples = plan->quality * plan->width * plan->height * count_chains (plan->system);
  return frond_feedback_is_sharp (feedback)
         && (backend == FROND_BACKEND_GPU
             || frond_feedback_cost (feedback) * SAMPLES_PER_TEXEL < FEEDBACK_PREFERENCE * samples);
}

/* Returns NULL without an error where the chaos game would do better. */
static FrondImage *
run_feedback (const Job *job, FrondDevice *device, FrondBackend backend, const char *name)
{
  if (job->plan->system->flame
      || (job->options->engine == FROND_ENGINE_CHAOS && !job->plan->condensation))
    return NULL;
  record (job, FROND_ENGINE_FEEDBACK, backend, name);
  if (job->plan->condensation)
    return frond_condensation_run (job->plan, device, job->task);
  g_autoptr (FrondFeedback) feedback = frond_feedback_new (job->plan, device, job->task);
  if (!is_worth_feedback (job, feedback, backend))
    return NULL;
  FrondImage *measure = frond_feedback_run (feedback, job->task);
  if (measure && !job->plan->survey->bounded)
    frond_report_add_note (job->report,
                           _ ("the attractor has no bound, so feedback misses its far reaches; "
                              "the chaos engine does not"));
  return measure;
}

static FrondImage *
run_on_gpu (const Job *job, FrondGpuSlot *slot)
{
  GError **error = &job->task->error;
  if (job->plan->system->flame && job->plan->condensation)
  {
    frond_fail (error, FROND_ERROR_GPU,
                _ ("condensation runs on the GPU only for plain affine maps, and %s"),
                job->plan->system->flame);
    return NULL;
  }
  if (!slot->gpu && !slot->absence)
    slot->gpu = frond_gpu_new (&slot->absence);
  if (!slot->gpu)
  {
    *error = g_error_copy (slot->absence);
    return NULL;
  }
  if (frond_gpu_is_software (slot->gpu) && job->options->backend == FROND_BACKEND_AUTO
      && g_strcmp0 (g_getenv ("FROND_SOFTWARE_GL"), "1") != 0)
  {
    frond_fail (error, FROND_ERROR_GPU, _ ("the only OpenGL driver is a software one (%s)"),
                frond_gpu_describe (slot->gpu));
    return NULL;
  }

  FrondImage *result = NULL;
  FrondDevice *device = frond_gpu_begin (slot->gpu, error);
  if (device)
  {
    result = run_feedback (job, device, FROND_BACKEND_GPU, frond_gpu_describe (slot->gpu));
    if (!result && frond_task_ok (job->task))
      result = run_chaos (job, slot->gpu, NULL);
    frond_gpu_end (slot->gpu);
  }
  /* After an error OpenGL's state is undefined, so the next render gets a new context. */
  if (g_error_matches (*error, FROND_ERROR, FROND_ERROR_GPU))
    g_clear_pointer (&slot->gpu, frond_gpu_free);
  return result;
}

static FrondImage *
run_on_cpu (const Job *job)
{
  const FrondKernels *kernels = frond_cpu_kernels (&job->task->error);
  if (!kernels)
    return NULL;
  FrondCpuDevice cpu = frond_cpu_device (kernels);
  FrondImage *result = run_feedback (job, &cpu.device, FROND_BACKEND_CPU, kernels->name);
  return result || !frond_task_ok (job->task) ? result : run_chaos (job, NULL, kernels);
}

FrondImage *
frond_engine_run (FrondGpuSlot *slot, const FrondPlan *plan, const FrondRenderOptions *options,
                  FrondReport *report, FrondTask *task)
{
  const Job job = { plan, options, report, task };
  if (options->engine == FROND_ENGINE_FEEDBACK && plan->system->flame)
  {
    frond_fail (&task->error, FROND_ERROR_UNSUPPORTED,
                _ ("the feedback engine cannot draw this, because %s; the chaos engine can"),
                plan->system->flame);
    return NULL;
  }
  if (options->engine == FROND_ENGINE_CHAOS && plan->condensation && !plan->system->flame)
    frond_report_add_note (report,
                           _ ("using feedback, which draws this condensation without noise"));
  if (options->backend == FROND_BACKEND_CPU)
    return run_on_cpu (&job);

  FrondImage *result = run_on_gpu (&job, slot);
  if (!task->error || !g_error_matches (task->error, FROND_ERROR, FROND_ERROR_GPU))
    return result;
  if (options->backend == FROND_BACKEND_GPU)
  {
    g_prefix_error (&task->error, _ ("cannot use the GPU: "));
    return NULL;
  }
  g_autofree char *note = g_strdup_printf (_ ("using the CPU: %s"), task->error->message);
  frond_report_add_note (report, note);
  g_clear_error (&task->error);
  return run_on_cpu (&job);
}
