#include "backends/gl/batch.h"

/* Intel's watchdog, the quickest, fires after 640 ms. */
#define BATCH_SECONDS 0.025
#define MAX_GROWTH 2

#define FENCE_POLL_NS 20000000
#define POLLS_PER_SECOND (1000000000 / FENCE_POLL_NS)

/* How many seconds a fence may take. A batch needs milliseconds, and watchdogs reset a GPU within
 * ten seconds; but a software driver shares its processor. */
static int
choose_patience (const FrondBatches *batches)
{
  if (frond_gl_context_is_software (batches->context))
    return 300;
  return batches->has_answered ? 30 : 4;
}

/* Waits for @fence, which may be NULL, and deletes it. */
static void
wait_for (const FrondBatches *batches, GLsync fence, FrondTask *task)
{
  GLenum state = fence ? GL_TIMEOUT_EXPIRED : GL_ALREADY_SIGNALED;
  const int n_polls = choose_patience (batches) * POLLS_PER_SECOND;
  for (int i = 0; i < n_polls && state == GL_TIMEOUT_EXPIRED && frond_task_ok (task); i++)
  {
    state = glClientWaitSync (fence, GL_SYNC_FLUSH_COMMANDS_BIT, FENCE_POLL_NS);
    /* A reset can signal the fence of work that was never done, or leave it unsignalled. */
    frond_gl_context_check_reset (batches->context, &task->error);
  }
  if (state != GL_ALREADY_SIGNALED && state != GL_CONDITION_SATISFIED && frond_task_ok (task))
    frond_fail (&task->error, FROND_ERROR_GPU, _ ("the GPU has stopped answering"));
  if (fence)
    glDeleteSync (fence);
}

/* Returns how long the batch before took: from one fence's signal to the next. That includes any
 * time for which the GPU was idle, so it errs towards smaller batches. Timer queries would leave
 * that out, but drivers differ in what they make them cover. */
static double
close_batch (FrondBatches *batches, FrondTask *task)
{
  GLsync previous = batches->fence;
  batches->fence = glFenceSync (GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  batches->load = 0;
  batches->n_closed++;
  glFlush ();
  wait_for (batches, previous, task);
  const double started = batches->started;
  batches->started = frond_get_seconds ();
  return batches->started - started;
}

FrondPace
frond_pace_start (double least, double most)
{
  return (FrondPace) { least, most, .budget = least };
}

void
frond_pace_learn (FrondPace *pace, double cost, double seconds)
{
  const double fitting = cost * BATCH_SECONDS / MAX (seconds, 1e-6);
  pace->budget = CLAMP (MIN (fitting, MAX_GROWTH * pace->budget), pace->least, pace->most);
}

void
frond_batches_add (FrondBatches *batches, FrondPace *pace, double cost, FrondTask *task)
{
  pace->open = (batches->load > 0 ? pace->open : 0) + cost;
  batches->load += cost / pace->budget;
  if (batches->load < 1)
    return;
  const gboolean was_own = batches->fence && pace->closed_as == batches->n_closed;
  const double seconds = close_batch (batches, task);
  if (was_own)
    frond_pace_learn (pace, pace->closed, seconds);
  pace->closed = pace->open;
  pace->closed_as = batches->n_closed;
  pace->open = 0;
}

gboolean
frond_batches_finish (FrondBatches *batches, FrondTask *task)
{
  close_batch (batches, task);
  wait_for (batches, g_steal_pointer (&batches->fence), task);
  return frond_task_ok (task);
}

void
frond_batches_abandon (FrondBatches *batches)
{
  if (batches->fence)
    glDeleteSync (g_steal_pointer (&batches->fence));
}
