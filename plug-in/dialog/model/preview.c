#include "dialog/model/preview.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "dialog/model/refinement.h"
#include "dialog/model/surveys.h"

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
  FrondPreviewRequest *latest; /* only for the thread that makes requests */

  GMutex mutex; /* guards the rest */
  GCond wake;
  FrondPreviewRequest *waiting;
  GCancellable *running, *stop;
  gboolean has_samples; /* the running step does, so it is better stopped than cancelled */
  gint64 cancel_after;
  gboolean closing;
  FrondPreviewFrame *finished;
  guint delivery;
};

static FrondPreviewRequest *
request_copy (const FrondPreviewRequest *request)
{
  FrondPreviewRequest *copy = g_memdup2 (request, sizeof *request);
  copy->scene = frond_scene_copy (request->scene);
  /* The options have the quality. In the scene, a change of it would count as another fractal. */
  copy->scene->quality = FROND_AUTO;
  return copy;
}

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
  g_bytes_unref (frame->page);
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
run_step (FrondPreview *preview, FrondStages *stages, const FrondPreviewRequest *request,
          FrondStep step)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  preview->running = cancellable;
  preview->stop = stop;
  preview->has_samples = (step == FROND_STEP_SHOW || step == FROND_STEP_REFINE)
                         && frond_stages_has_samples (stages, request);
  const gboolean brief = step == FROND_STEP_DRAFT
                         || (step == FROND_STEP_SHOW && frond_stages_is_quick (stages, request));
  preview->cancel_after = brief ? g_get_monotonic_time () + STALE_MICROSECONDS : 0;
  g_mutex_unlock (&preview->mutex);
  FrondPreviewFrame *frame = g_new0 (FrondPreviewFrame, 1);
  frond_stages_draw (stages, request, step, frame, stop, cancellable);
  g_mutex_lock (&preview->mutex);
  preview->running = preview->stop = NULL;

  const gboolean cancelled = g_cancellable_is_cancelled (cancellable);
  const gboolean more = !cancelled && !frame->error && frame->stage != FROND_STAGE_FINAL;
  if (cancelled || (more && !frame->surface))
  {
    frame_free (frame);
    return more;
  }
  g_clear_pointer (&preview->finished, frame_free);
  preview->finished = frame;
  if (!preview->delivery)
    preview->delivery = g_idle_add_full (G_PRIORITY_HIGH_IDLE, deliver, preview, NULL);
  return more;
}

static gboolean
is_wanted (const FrondPreview *preview)
{
  return !preview->waiting && !preview->closing;
}

/* Waits for another request. Returns whether none came. */
static gboolean
rest (FrondPreview *preview)
{
  const gint64 until = g_get_monotonic_time () + REST_MICROSECONDS;
  while (is_wanted (preview) && g_cond_wait_until (&preview->wake, &preview->mutex, until))
    ;
  return is_wanted (preview);
}

static void
serve (FrondPreview *preview, FrondStages *stages, const FrondPreviewRequest *request)
{
  if (preview->closing)
    return;
  const gboolean quick = frond_stages_is_quick (stages, request);
  if (!quick)
  {
    if (!run_step (preview, stages, request, FROND_STEP_DRAFT)
        || (request->moving && !rest (preview)))
      return;
    if (is_wanted (preview) && frond_stages_needs_screen (stages, request)
        && !run_step (preview, stages, request, FROND_STEP_SCREEN))
      return;
  }
  /* Stopping takes a moment, so samples are not added between the steps of a pan or a slider. */
  if (is_wanted (preview) && (quick || frond_stages_has_samples (stages, request))
      && !(run_step (preview, stages, request, FROND_STEP_SHOW) && rest (preview)))
    return;
  while (is_wanted (preview) && run_step (preview, stages, request, FROND_STEP_REFINE))
    ;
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
  g_clear_pointer (&preview->latest, request_free);
  g_clear_pointer (&preview->finished, frame_free);
  g_mutex_clear (&preview->mutex);
  g_cond_clear (&preview->wake);
  g_free (preview);
}

static gboolean
share_samples (const FrondPreviewRequest *a, const FrondPreviewRequest *b)
{
  return a->time == b->time && a->closely == b->closely
         && frond_options_share_samples (&a->options, &b->options)
         && frond_scenes_share_samples (a->scene, b->scene);
}

void
frond_preview_request (FrondPreview *preview, const FrondPreviewRequest *request)
{
  const gboolean alike = preview->latest && share_samples (preview->latest, request);
  FrondPreviewRequest *copy = request_copy (request);
  /* Palettes are tried in quick succession, so they get the drafts of a drag. */
  copy->moving |= !alike && preview->latest
                  && frond_scenes_share_shape (preview->latest->scene, copy->scene)
                  && !frond_palette_equal (&preview->latest->scene->palette, &copy->scene->palette);
  g_clear_pointer (&preview->latest, request_free);
  preview->latest = request_copy (request);
  g_mutex_lock (&preview->mutex);
  g_clear_pointer (&preview->waiting, request_free);
  preview->waiting = copy;
  if (alike && preview->has_samples)
    g_cancellable_cancel (preview->stop);
  else if (g_get_monotonic_time () > preview->cancel_after)
    g_cancellable_cancel (preview->running);
  g_cond_signal (&preview->wake);
  g_mutex_unlock (&preview->mutex);
}
