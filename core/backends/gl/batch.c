/* Handing work to the GPU in batches, and waiting for it without ever waiting for good. */
#include "backends/gl/private.h"

#define FENCE_POLL_NS 20000000
#define POLLS_PER_SECOND (1000000000 / FENCE_POLL_NS)

/* How many seconds a fence may take. A batch needs milliseconds, and watchdogs reset a GPU within
 * ten seconds; but a software driver shares its processor. */
static int
choose_patience (const FrondGpu *gpu)
{
  if (gpu->backend.software)
    return 300;
  return gpu->has_drawn ? 30 : 4;
}

/* Waits for @fence, which may be NULL, and deletes it. */
static void
wait_for (FrondGpu *gpu, GLsync fence, FrondTask *task)
{
  GLenum state = fence ? GL_TIMEOUT_EXPIRED : GL_ALREADY_SIGNALED;
  const int n_polls = choose_patience (gpu) * POLLS_PER_SECOND;
  for (int i = 0; i < n_polls && state == GL_TIMEOUT_EXPIRED && frond_task_ok (task); i++)
  {
    state = glClientWaitSync (fence, GL_SYNC_FLUSH_COMMANDS_BIT, FENCE_POLL_NS);
    /* A reset can signal the fence of work that was never done, or leave it unsignalled. */
    frond_gl_context_check_reset (gpu->context, &task->error);
  }
  if (state != GL_ALREADY_SIGNALED && state != GL_CONDITION_SATISFIED && frond_task_ok (task))
    frond_fail (&task->error, FROND_ERROR_GPU, _ ("the GPU has stopped answering"));
  if (fence)
    glDeleteSync (fence);
}

void
frond_gpu_end_batch (FrondGpu *gpu, FrondTask *task)
{
  GLsync previous = gpu->fence;
  gpu->fence = glFenceSync (GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  gpu->unfenced = 0;
  glFlush ();
  wait_for (gpu, previous, task);
}

gboolean
frond_gpu_finish (FrondGpu *gpu, FrondTask *task)
{
  frond_gpu_end_batch (gpu, task);
  wait_for (gpu, g_steal_pointer (&gpu->fence), task);
  return frond_task_ok (task);
}
