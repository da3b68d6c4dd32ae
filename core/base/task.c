#include "base/task.h"

/* Progress is reported for each hundredth of the work, and at least this often. */
#define REPORT_SECONDS 0.5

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

double
frond_get_seconds (void)
{
  return (double) g_get_monotonic_time () / G_USEC_PER_SEC;
}

void
frond_task_report (FrondTask *task, double fraction)
{
  if (!task->progress)
    return;
  const double now = frond_get_seconds (), elapsed = now - task->started;
  fraction = task->span.before + fraction * (1 - task->span.before - task->span.after);
  if (task->time_limit > 0)
    fraction = MAX (fraction, elapsed / task->time_limit);
  fraction = CLAMP (fraction, task->reported, 0.999);
  if (fraction < task->reported + 0.01
      && now < MAX (task->reported_at, task->started) + REPORT_SECONDS)
    return;
  task->reported = fraction;
  task->reported_at = now;
  FrondProgress progress = { fraction, .can_stop = task->can_stop };
  progress.estimated = fraction > 0 && elapsed >= REPORT_SECONDS;
  if (progress.estimated)
    progress.seconds_left = elapsed * (1 - fraction) / fraction;
  task->progress (&progress, task->progress_data);
}

void
frond_task_report_done (FrondTask *task)
{
  if (task->progress)
    task->progress (&(FrondProgress) { .fraction = 1, .estimated = TRUE }, task->progress_data);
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
  /* GLib keeps only a few idle threads, and the rest would be started again for every batch. */
  const int kept = g_thread_pool_get_max_unused_threads ();
  if (kept >= 0 && (guint) kept < threads)
    g_thread_pool_set_max_unused_threads ((int) threads);
  /* A shared pool borrows GLib's idle threads. If none can be had, this thread does every job. */
  GThreadPool *pool = threads > 1 ? g_thread_pool_new (help, NULL, -1, FALSE, NULL) : NULL;
  for (guint i = 1; pool && i < threads; i++)
    g_thread_pool_push (pool, &batch, NULL);
  take_jobs (&batch, 0);
  if (pool)
    g_thread_pool_free (pool, TRUE, TRUE);
  (void) g_atomic_int_get (&batch.finished);
}
