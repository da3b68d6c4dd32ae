/* The table of operations, and making sure that the GPU still draws. */
#include "backends/gl/gpu.h"

#include "backends/gl/test-draw.h"

static void
free_gpu (FrondBackend *backend)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  /* Destroying the context frees every object in it. */
  frond_gl_context_free (gpu->context);
  frond_test_draw_free (gpu->test);
  frond_programs_free (gpu->programs);
  frond_garbage_free (gpu->garbage);
}

static void
begin (FrondBackend *backend, FrondTask *task)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  gpu->entered = frond_task_ok (task) && frond_gl_context_enter (gpu->context, &task->error);
  if (gpu->entered)
    frond_garbage_collect (gpu->garbage);
}

static FrondFault
classify (const GError *error)
{
  if (g_error_matches (error, FROND_GPU_ERROR, FROND_GPU_ERROR_SHADER))
    return FROND_FAULT_PROGRAM;
  if (g_error_matches (error, FROND_GPU_ERROR, FROND_GPU_ERROR_MEMORY))
    return FROND_FAULT_MEMORY;
  return frond_is_gpu_error (error) ? FROND_FAULT_DEVICE : FROND_FAULT_NONE;
}

static FrondFault
end (FrondBackend *backend, FrondTask *task)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  if (!gpu->entered)
    return classify (task->error);
  /* Some drivers cannot report a reset, and the test costs little, so it is made on all. */
  if (frond_task_ok (task))
    frond_gpu_test_draw (gpu, task);
  /* A reset explains any other error of the driver's, and takes its place. */
  GError *reset = NULL;
  if ((!task->error || frond_is_gpu_error (task->error))
      && !frond_gl_context_check_reset (gpu->context, &reset))
  {
    g_clear_error (&task->error);
    task->error = reset;
  }
  frond_batches_abandon (&gpu->batches);
  frond_garbage_collect (gpu->garbage);
  frond_gl_context_leave (gpu->context);
  gpu->entered = FALSE;
  return classify (task->error);
}

static gboolean
is_lost (FrondBackend *backend)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  if (!frond_gl_context_enter (gpu->context, NULL))
    return TRUE;
  gboolean lost = !frond_gl_context_check_reset (gpu->context, NULL);
  /* The render that asks may go to the CPU, and the next begin be a long way off. */
  frond_garbage_collect (gpu->garbage);
  frond_gl_context_leave (gpu->context);
  return lost;
}

static gboolean
is_ready (FrondBackend *backend, const FrondPlan *plan)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  /* There is then nothing to wait for, and the render will say what is wrong. */
  if (!frond_gl_context_enter (gpu->context, NULL))
    return TRUE;
  gboolean ready = TRUE;
  for (guint i = 0; ready && i < frond_system_count_parts (plan->system); i++)
  {
    g_autoptr (FrondFlame) flame = frond_flame_new (frond_plan_get_part (plan, i).system, 0, NULL);
    ready = frond_programs_prepare_flame (gpu->programs, flame);
  }
  frond_gl_context_leave (gpu->context);
  return ready;
}

static const FrondBackendOps ops = {
  .free = free_gpu,
  .begin = begin,
  .end = end,
  .is_lost = is_lost,
  .is_ready = is_ready,
  .sheet_new = frond_gpu_sheet_new,
  .sheet_free = frond_gpu_sheet_free,
  .read = frond_gpu_read,
  .draw = frond_gpu_draw,
  .warper_new = frond_gpu_warper_new,
  .warper_free = frond_gpu_warper_free,
  .warp_load = frond_gpu_warp_load,
  .warp_draw = frond_gpu_warp_draw,
  .warp_update = frond_gpu_warp_update,
  .warp_read_source = frond_gpu_warp_read_source,
  .warp_read_target = frond_gpu_warp_read_target,
  .trace = frond_gpu_trace,
  .escape = frond_gpu_escape,
  .accumulator_new = frond_gpu_accumulator_new,
  .accumulator_free = frond_gpu_accumulator_free,
  .accumulate = frond_gpu_accumulate,
  .accumulator_read = frond_gpu_accumulator_read,
  .accumulator_develop = frond_gpu_accumulator_develop,
};

FrondBackend *
frond_gpu_new (FrondGlContext *context, GError **error)
{
  g_autoptr (FrondBackend) backend =
      frond_backend_new (sizeof (FrondGpu), &ops, frond_gl_context_describe (context));
  backend->capabilities = FROND_CAN_DRAW_MESHES | FROND_CAN_COPY_CHEAPLY;
  backend->software = frond_gl_context_is_software (context);
  FrondGpu *gpu = (FrondGpu *) backend;
  gpu->context = context;
  gpu->programs = frond_programs_new ();
  gpu->garbage = frond_garbage_new ();
  gpu->batches.context = context;
  FrondTask task = { 1 };
  begin (backend, &task);
  if (gpu->entered)
    frond_gpu_set_up_state (gpu);
  end (backend, &task);
  gpu->batches.has_answered = !task.error;
  if (!task.error)
    return g_steal_pointer (&backend);
  g_propagate_error (error, task.error);
  return NULL;
}
