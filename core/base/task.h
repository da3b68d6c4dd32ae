/* What every stage of one render shares: threads, progress, cancellation and the first error.
 * Once a task has failed, the stages that follow do nothing, so callers check only at the end. */
#pragma once

#include "base/error.h"

/* Called on the thread that started the work, with a fraction that never falls. */
typedef void (*FrondProgressFunc) (double fraction, gpointer data);

/* @slot is below the number of threads, and no two jobs hold the same one at once.
 * Slot 0 is the calling thread, which alone may report progress or an error. */
typedef void (*FrondJobFunc) (guint job, guint slot, gpointer data);

typedef struct
{
  guint threads;
  gsize memory; /* bytes that working buffers should stay within */
  GCancellable *cancellable;
  FrondProgressFunc progress;
  gpointer progress_data;
  double reported;
  int part, n_parts; /* progress is reported for this one of so many equal parts, if any */
  GError *error;
} FrondTask;

/* FALSE after a failure or a cancellation, which @task->error then holds. */
gboolean frond_task_ok (FrondTask *task);

void frond_task_report (FrondTask *task, double fraction);

/* Runs jobs 0 to @n_jobs - 1 on at most @threads threads, and waits for them.
 * Jobs that have not begun are dropped on cancellation. */
void frond_task_run (FrondTask *task, guint threads, guint n_jobs, FrondJobFunc func,
                     gpointer data);
