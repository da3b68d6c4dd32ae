/* What every stage of one render shares: threads, progress, cancellation and the first error.
 * Once a task has failed, the stages that follow do nothing, so callers check only at the end. */
#pragma once

#include "base/error.h"

typedef struct
{
  double fraction;    /* it never falls, and ends at 1 */
  gboolean estimated; /* enough has been done to tell: */
  double seconds_left;
  gboolean can_stop; /* a stop would now end the work early, with a picture */
} FrondProgress;

/* Called on the thread that started the work. */
typedef void (*FrondProgressFunc) (const FrondProgress *progress, gpointer data);

/* @slot is below the number of threads, and no two jobs hold the same one at once.
 * Slot 0 is the calling thread, which alone may report progress or an error. */
typedef void (*FrondJobFunc) (guint job, guint slot, gpointer data);

/* A stretch of the whole work, by the shares that come before and after it. */
typedef struct
{
  double before, after;
} FrondSpan;

/* The part of @span between the fractions @from and @to of it. */
static inline FrondSpan
frond_span_narrow (FrondSpan span, double from, double to)
{
  double size = 1 - span.before - span.after;
  return (FrondSpan) { span.before + from * size, span.after + (1 - to) * size };
}

static inline FrondSpan
frond_span_divide (FrondSpan span, int part, int n_parts)
{
  return frond_span_narrow (span, (double) part / n_parts, (part + 1.0) / n_parts);
}

typedef struct
{
  guint threads;
  gsize memory; /* bytes that working buffers should stay within */
  GCancellable *cancellable;
  FrondProgressFunc progress;
  gpointer progress_data;
  FrondSpan span;    /* that progress is now reported for */
  gboolean can_stop; /* for the progress */
  double started;    /* by frond_get_seconds() */
  double time_limit; /* above 0, progress is at least the share of these seconds that has passed */
  double reported, reported_at;
  GError *error;
} FrondTask;

/* Since some fixed moment. */
double frond_get_seconds (void);

/* FALSE after a failure or a cancellation, which @task->error then holds. */
gboolean frond_task_ok (FrondTask *task);

/* @fraction is of the task's span. The last report is not made by this, */
void frond_task_report (FrondTask *task, double fraction);
/* but by this. */
void frond_task_report_done (FrondTask *task);

/* Runs jobs 0 to @n_jobs - 1 on at most @threads threads, and waits for them.
 * Jobs that have not begun are dropped on cancellation. */
void frond_task_run (FrondTask *task, guint threads, guint n_jobs, FrondJobFunc func,
                     gpointer data);
