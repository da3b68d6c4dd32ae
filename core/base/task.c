#include "base/task.h"

typedef struct
{
  FrondJobFunc func;
  gpointer data;
  GCancellable *cancellable;
  guint n_jobs;
  int next_job, next_slot, finished;
} Batch;

gboolean
frond_task_ok (FrondTask *task)
{
  return !task->error && !g_cancellable_set_error_if_cancelled (task->cancellable, &task->error);
}

void
frond_task_report (FrondTask *task, double fraction)
{
  fraction = task->span.before + fraction * (1 - task->span.before - task->span.after);
  if (task->progress && (fraction >= task->reported + 0.01 || fraction >= 1))
  {
    task->reported = MIN (fraction, 1);
    task->progress (task->reported, task->progress_data);
  }
}

static void
take_jobs (Batch *batch, guint slot)
{
  while (!g_cancellable_is_cancelled (batch->cancellable))
  {
    guint job = (guint) g_atomic_int_add (&batch->next_job, 1);
    if (job >= batch->n_jobs)
      break;
    batch->func (job, slot, batch->data);
  }
}

static void
help (gpointer data, gpointer unused)
{
  Batch *batch = data;
  (void) g_atomic_int_get (&batch->next_slot);
  take_jobs (batch, (guint) g_atomic_int_add (&batch->next_slot, 1));
  g_atomic_int_inc (&batch->finished);
}

void
frond_task_run (FrondTask *task, guint threads, guint n_jobs, FrondJobFunc func, gpointer data)
{
  if (!frond_task_ok (task))
    return;
  Batch batch = { func, data, task->cancellable, n_jobs };
  threads = MIN (MIN (threads, task->threads), n_jobs);

  /* ThreadSanitizer cannot see into GLib's pool, so the atomics here and in help show the order. */
  g_atomic_int_inc (&batch.next_slot);
  /* A shared pool borrows GLib's idle threads. If none can be had, this thread does every job. */
  GThreadPool *pool = threads > 1 ? g_thread_pool_new (help, NULL, -1, FALSE, NULL) : NULL;
  for (guint i = 1; pool && i < threads; i++)
    g_thread_pool_push (pool, &batch, NULL);
  take_jobs (&batch, 0);
  if (pool)
    g_thread_pool_free (pool, TRUE, TRUE);
  (void) g_atomic_int_get (&batch.finished);
}
