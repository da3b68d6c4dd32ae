#include "render/engine.h"

#include "cpu/chaos.h"
#include "cpu/device.h"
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

static void
add_note (const Job *job, const char *note)
{
  if (*job->report->note)
    g_strlcat (job->report->note, "; ", sizeof job->report->note);
  g_strlcat (job->report->note, note, sizeof job->report->note);
}

static void
record (const Job *job, FrondEngine engine, FrondBackend backend, const char *device)
{
  job->report->engine = engine;
  job->report->backend = backend;
  g_strlcpy (job->report->device, device, sizeof job->report->device);
}

static gboolean
is_worth_feedback (const Job *job, const FrondFeedback *feedback, FrondBackend backend)
{
  if (job->options->engine == FROND_ENGINE_FEEDBACK || job->options->backend == FROND_BACKEND_GPU)
    return TRUE;
  /* A draft has so few samples that their noise would be worse than any blur. */
  if (job->options->draft)
    return job->plan->survey->bounded;
  return frond_feedback_is_sharp (feedback)
         && (backend == FROND_BACKEND_GPU
             || frond_feedback_cost (feedback) * SAMPLES_PER_TEXEL
                    < FEEDBACK_PREFERENCE * frond_chaos_cost (job->plan));
}

/* Returns NULL without an error where the chaos game would do better. */
static FrondImage *
run_feedback (const Job *job, FrondDevice *device, FrondBackend backend, const char *name)
{
  record (job, FROND_ENGINE_FEEDBACK, backend, name);
  if (job->plan->condensation)
    return frond_condensation_run (job->plan, device, job->task);
  g_autoptr (FrondFeedback) feedback = frond_feedback_new (job->plan, device, job->task);
  if (!is_worth_feedback (job, feedback, backend))
    return NULL;
  FrondImage *measure = frond_feedback_run (feedback, job->task);
  if (measure && !job->plan->survey->bounded)
    add_note (job, _("the attractor has no bound, so feedback misses its far reaches; "
                     "the chaos engine does not"));
  return measure;
}

static FrondImage *
run_on_gpu (const Job *job, FrondGpuSlot *slot)
{
  GError **error = &job->task->error;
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
    frond_fail (error, FROND_ERROR_GPU,
                _("the only OpenGL driver is a software one (%s)"), frond_gpu_describe (slot->gpu));
    return NULL;
  }

  FrondImage *result = NULL;
  FrondDevice *device = frond_gpu_begin (slot->gpu, error);
  if (device)
  {
    result = run_feedback (job, device, FROND_BACKEND_GPU, frond_gpu_describe (slot->gpu));
    frond_gpu_end (slot->gpu);
  }
  /* After an error OpenGL's state is undefined, so the next render gets a new context. */
  if (g_error_matches (*error, FROND_ERROR, FROND_ERROR_GPU))
    g_clear_pointer (&slot->gpu, frond_gpu_free);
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
  record (job, FROND_ENGINE_CHAOS, FROND_BACKEND_CPU, kernels->name);
  return frond_chaos_run (job->plan, kernels, job->task);
}

FrondImage *
frond_engine_run (FrondGpuSlot *slot, const FrondPlan *plan, const FrondRenderOptions *options,
                  FrondReport *report, FrondTask *task)
{
  const Job job = { plan, options, report, task };
  FrondBackend backend = options->backend;
  if (options->engine == FROND_ENGINE_CHAOS && plan->condensation)
    add_note (&job, _("using feedback: the chaos game cannot clamp condensation"));
  else if (options->engine == FROND_ENGINE_CHAOS)
  {
    if (backend != FROND_BACKEND_GPU)
      return run_on_cpu (&job, FALSE);
    frond_fail (&task->error, FROND_ERROR_UNSUPPORTED,
                _("this version runs the chaos engine only on the CPU"));
    return NULL;
  }
  if (backend == FROND_BACKEND_CPU)
    return run_on_cpu (&job, TRUE);

  FrondImage *result = run_on_gpu (&job, slot);
  gboolean gpu_failed = g_error_matches (task->error, FROND_ERROR, FROND_ERROR_GPU);
  if (gpu_failed && backend == FROND_BACKEND_GPU)
    g_prefix_error (&task->error, _("cannot use the GPU: "));
  if (result || backend == FROND_BACKEND_GPU || (task->error && !gpu_failed))
    return result;
  g_autofree char *note = g_strdup_printf (
      _("using the CPU: %s"),
        task->error ? task->error->message : _("the chaos game draws this scene more sharply"));
  add_note (&job, note);
  g_clear_error (&task->error);
  return run_on_cpu (&job, gpu_failed);
}
