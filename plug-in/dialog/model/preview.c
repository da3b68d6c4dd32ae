#include "dialog/model/preview.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* How long the hand must rest before refining begins. */
#define REST_MICROSECONDS 150000
/* A draft is finished even if it is out of date, or a drag would show nothing; but not one that
 * has already taken this long. */
#define STALE_MICROSECONDS 1000000

struct FrondPreview
{
  FrondPreviewFunc func;
  gpointer data;
  GThread *thread;

  GMutex mutex; /* guards the rest */
  GCond wake;
  FrondPreviewRequest *waiting;
  GCancellable *running;
  gint64 cancel_after;
  gboolean closing;
  FrondPreviewFrame *finished;
  guint delivery;
};

static void
request_free (FrondPreviewRequest *request)
{
  frond_scene_free (request->scene);
  g_free (request);
}

static void
frame_free (FrondPreviewFrame *frame)
{
  cairo_surface_destroy (frame->surface);
  g_clear_error (&frame->error);
  g_free (frame);
}

static gboolean
deliver (gpointer data)
{
  FrondPreview *preview = data;
  g_mutex_lock (&preview->mutex);
  FrondPreviewFrame *frame = g_steal_pointer (&preview->finished);
  preview->delivery = 0;
  g_mutex_unlock (&preview->mutex);
  preview->func (frame, preview->data);
  frame_free (frame);
  return G_SOURCE_REMOVE;
}

/* Called with the mutex held, which it lets go meanwhile. Returns whether there is more to do. */
static gboolean
run_stage (FrondPreview *preview, FrondStages *stages, const FrondPreviewRequest *request,
           FrondStage stage)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  preview->running = cancellable;
  gboolean brief = stage == FROND_STAGE_DRAFT || frond_stages_is_quick (stages, request);
  preview->cancel_after = brief ? g_get_monotonic_time () + STALE_MICROSECONDS : 0;
  g_mutex_unlock (&preview->mutex);
  FrondPreviewFrame *frame = g_new0 (FrondPreviewFrame, 1);
  frond_stages_draw (stages, request, stage, frame, cancellable);
  g_mutex_lock (&preview->mutex);
  preview->running = NULL;

  if (g_cancellable_is_cancelled (cancellable))
  {
    frame_free (frame);
    return FALSE;
  }
  g_clear_pointer (&preview->finished, frame_free);
  preview->finished = frame;
  if (!preview->delivery)
    preview->delivery = g_idle_add_full (G_PRIORITY_HIGH_IDLE, deliver, preview, NULL);
  return !frame->error;
}

static gboolean
is_wanted (const FrondPreview *preview)
{
  return !preview->waiting && !preview->closing;
}

static void
serve (FrondPreview *preview, FrondStages *stages, const FrondPreviewRequest *request)
{
  if (preview->closing)
    return;
  if (!frond_stages_is_quick (stages, request))
  {
    if (!run_stage (preview, stages, request, FROND_STAGE_DRAFT))
      return;
    gint64 until = g_get_monotonic_time () + (request->moving ? REST_MICROSECONDS : 0);
    while (is_wanted (preview) && g_cond_wait_until (&preview->wake, &preview->mutex, until))
      ;
    if (is_wanted (preview) && frond_stages_needs_screen (stages, request)
        && !run_stage (preview, stages, request, FROND_STAGE_SCREEN))
      return;
  }
  if (is_wanted (preview))
    run_stage (preview, stages, request, FROND_STAGE_FINAL);
}

static gpointer
work (gpointer data)
{
  FrondPreview *preview = data;
  FrondStages *stages = frond_stages_new ();
  g_mutex_lock (&preview->mutex);
  while (!preview->closing)
  {
    FrondPreviewRequest *request = g_steal_pointer (&preview->waiting);
    if (request)
    {
      g_mutex_unlock (&preview->mutex);
      if (request->time > 0)
        frond_stages_seek (stages, request);
      g_mutex_lock (&preview->mutex);
      serve (preview, stages, request);
      request_free (request);
    }
    else
      g_cond_wait (&preview->wake, &preview->mutex);
  }
  g_mutex_unlock (&preview->mutex);
  frond_stages_free (stages);
  return NULL;
}

FrondPreview *
frond_preview_new (FrondPreviewFunc func, gpointer data)
{
#ifdef __GLIBC__
  /* Or each frame's pictures go back to the system, and the next waits for fresh pages. */
  mallopt (M_MMAP_THRESHOLD, 32 << 20);
  mallopt (M_TRIM_THRESHOLD, 128 << 20);
  mallopt (M_TOP_PAD, 32 << 20);
#endif
  FrondPreview *preview = g_new0 (FrondPreview, 1);
  preview->func = func;
  preview->data = data;
  g_mutex_init (&preview->mutex);
  g_cond_init (&preview->wake);
  preview->thread = g_thread_new ("frond-preview", work, preview);
  return preview;
}

void
frond_preview_free (FrondPreview *preview)
{
  g_mutex_lock (&preview->mutex);
  preview->closing = TRUE;
  g_cancellable_cancel (preview->running);
  g_cond_signal (&preview->wake);
  g_mutex_unlock (&preview->mutex);
  g_thread_join (preview->thread);

  g_clear_handle_id (&preview->delivery, g_source_remove);
  g_clear_pointer (&preview->waiting, request_free);
  g_clear_pointer (&preview->finished, frame_free);
  g_mutex_clear (&preview->mutex);
  g_cond_clear (&preview->wake);
  g_free (preview);
}

void
frond_preview_request (FrondPreview *preview, const FrondPreviewRequest *request)
{
  FrondPreviewRequest *copy = g_memdup2 (request, sizeof *request);
  copy->scene = frond_scene_copy (request->scene);
  g_mutex_lock (&preview->mutex);
  g_clear_pointer (&preview->waiting, request_free);
  preview->waiting = copy;
  if (g_get_monotonic_time () > preview->cancel_after)
    g_cancellable_cancel (preview->running);
  g_cond_signal (&preview->wake);
  g_mutex_unlock (&preview->mutex);
}
