/* What every stage of one render shares: threads, progress, cancellation and the first error.
 * Once a task has failed, the stages that follow do nothing, so callers check only at the end. */
#pragma once

#include "base/error.h"

/* Called on the thread that started the work, with a fraction that never falls. */
typedef void (*FrondProgressFunc) (double fraction, gpointer data);

/* @slot is below the number of threads, and no two jobs hold the same one at once.
 * Slot 0 is the calling thread, which alone may report progress or an error. */
typedef void (*FrondJobFunc) (guint job, guint slot, gpointer data);

/* A stretch of the whole work, by the shares that come before and after it. */
typedef struct
{
  double before, after;
} FrondSpan;

static inline FrondSpan
frond_span_divide (FrondSpan span, int part, int n_parts)
{
  double size = (1 - span.before - span.after) / n_parts;
  return (FrondSpan) { span.before + part * size, span.after + (n_parts - 1 - part) * size };
}

typedef struct
{
  guint threads;
  gsize memory; /* bytes that working buffers should stay within */
  GCancellable *cancellable;
  FrondProgressFunc progress;
  gpointer progress_data;
  double reported;
  gsize histogram_memory; /* the part of the memory that is for those */
  FrondSpan span;         /* that progress is now reported for */
  GError *error;
} FrondTask;

/* FALSE after a failure or a cancellation, which @task->error then holds. */
gboolean frond_task_ok (FrondTask *task);

void frond_task_report (FrondTask *task, double fraction);

/* Runs jobs 0 to @n_jobs - 1 on at most @threads threads, and waits for them.
 * Jobs that have not begun are dropped on cancellation. */
void frond_task_run (FrondTask *task, guint threads, guint n_jobs, FrondJobFunc func,
                     gpointer data);
