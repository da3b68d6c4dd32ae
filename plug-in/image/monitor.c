#include "image/monitor.h"

/* A strip is handed over in bands, between which the window answers. */
#define BAND_ROWS 256

typedef struct
{
  const FrondMonitor *monitor;
  FrondRenderer *renderer;
  const FrondScene *scene;
  const FrondRenderOptions *options;
  FrondStripFunc func;
  gpointer data;

  GMutex mutex; /* guards the rest */
  GCond taken;
  FrondProgress progress;
  gboolean has_progress;
  FrondImage *band; /* the rendering thread waits until this is NULL again */
  int first;
  GError *band_error;
  gboolean finished;
  GError *error;
} Job;

static void
post_progress (const FrondProgress *progress, gpointer data)
{
  Job *job = data;
  g_mutex_lock (&job->mutex);
  job->progress = *progress;
  job->has_progress = TRUE;
  g_mutex_unlock (&job->mutex);
  g_main_context_wakeup (NULL);
}

static gboolean
post_strip (FrondImage *strip, int first, gpointer data, GError **error)
{
  Job *job = data;
  for (int y = 0; y < strip->height; y += BAND_ROWS)
  {
    if (g_cancellable_set_error_if_cancelled (job->monitor->cancel, error))
      return FALSE;
    FrondImage band = { strip->width, MIN (BAND_ROWS, strip->height - y),
                        frond_image_row (strip, y) };
    g_mutex_lock (&job->mutex);
    job->band = &band;
    job->first = first + y;
    g_main_context_wakeup (NULL);
    while (job->band)
      g_cond_wait (&job->taken, &job->mutex);
    GError *failure = g_steal_pointer (&job->band_error);
    g_mutex_unlock (&job->mutex);
    if (failure)
    {
      g_propagate_error (error, failure);
      return FALSE;
    }
  }
  return TRUE;
}

static gpointer
render (gpointer data)
{
  Job *job = data;
  FrondRenderOptions options = *job->options;
  options.progress = post_progress;
  options.progress_data = job;
  GError *error = NULL;
  frond_renderer_stream (job->renderer, job->scene, &options, post_strip, job, job->monitor->cancel,
                         &error);
  g_mutex_lock (&job->mutex);
  job->error = error;
  job->finished = TRUE;
  g_mutex_unlock (&job->mutex);
  g_main_context_wakeup (NULL);
  return NULL;
}

/* Deals with what the rendering thread has posted. Returns whether that goes on. */
static gboolean
collect (Job *job)
{
  g_mutex_lock (&job->mutex);
  if (job->has_progress && job->options->progress)
    job->options->progress (&job->progress, job->options->progress_data);
  job->has_progress = FALSE;
  if (job->band)
    job->func (job->band, job->first, job->data, &job->band_error);
  job->band = NULL;
  g_cond_signal (&job->taken);
  const gboolean finished = job->finished;
  g_mutex_unlock (&job->mutex);
  return !finished;
}

gboolean
frond_monitor_stream (const FrondMonitor *monitor, FrondRenderer *renderer, const FrondScene *scene,
                      const FrondRenderOptions *options, FrondStripFunc func, gpointer data,
                      GError **error)
{
  Job job = { monitor, renderer, scene, options, func, data };
  g_mutex_init (&job.mutex);
  g_cond_init (&job.taken);
  GThread *thread = g_thread_new ("frond-render", render, &job);
  while (collect (&job))
    g_main_context_iteration (NULL, TRUE);
  g_thread_join (thread);
  g_mutex_clear (&job.mutex);
  g_cond_clear (&job.taken);
  if (job.error)
  {
    g_propagate_error (error, job.error);
    return FALSE;
  }
  return !g_cancellable_set_error_if_cancelled (monitor->cancel, error);
}
