#include "render/renderer.h"

#include "plan/exposure.h"
#include "plan/stealing.h"
#include "plan/zoom.h"
#include "render/calibration.h"
#include "render/input.h"
#include "render/picture.h"

#define MAX_THREADS 256

struct FrondRenderer
{
  FrondBackends backends;
  FrondReport report;
  FrondInputCache inputs;
};

FrondRenderer *
frond_renderer_new (void)
{
  return g_new0 (FrondRenderer, 1);
}

void
frond_renderer_free (FrondRenderer *renderer)
{
  if (!renderer)
    return;
  frond_backends_clear (&renderer->backends);
  frond_input_cache_clear (&renderer->inputs);
  g_free (renderer);
}

FrondReport
frond_renderer_get_report (const FrondRenderer *renderer)
{
  return renderer->report;
}

gboolean
frond_check_zoom (const FrondScene *scene, int width, int height, GError **error)
{
  g_autoptr (FrondPlan) plan = frond_plan_new (scene, width, height, error);
  return plan && frond_zoom_check (plan, error);
}

/* Floats are coarsest far from the origin, and points that reach the view have been among the rest
 * of the flame. Its frame may be far larger than that, where it has a faint halo. */
static gboolean
is_past_floats (const FrondPlan *plan)
{
  const FrondBox view = frond_plan_get_view (plan);
  const double reach = MAX (MAX (-view.x0, view.x1), MAX (-view.y0, view.y1));
  const double body = MIN (frond_box_size (plan->survey->frame), 4);
  return frond_affine_stretch (plan->to_pixels) * MAX (reach, body) > 1e7;
}

/* Fills in the parts of @plan that depend on the options. */
static void
complete_plan (FrondPlan *plan, const FrondRenderCall *call, FrondInputCache *inputs)
{
  const FrondRenderOptions *options = &call->options;
  plan->quality = frond_render_options_get_quality (options, call->scene);
  plan->seed = options->seed;
  plan->hasty = options->warm;
  frond_input_provide (plan, call->scene, options->input, inputs, call->task);
  /* The set does not depend on the weights, but its measure does. */
  if (plan->kind == FROND_PLAN_SET && !options->raw)
    frond_plan_even_out (plan, call->scene);
  if (plan->system->steals && frond_task_ok (call->task))
    frond_steal_colors (plan);
  plan->deep = plan->kind != FROND_PLAN_ESCAPE && frond_zoom_get (plan) > FROND_DEEP_ZOOM;
  if (plan->deep)
    plan->roots = frond_zoom_find_roots (plan, frond_zoom_limit_roots (plan->quality), &plan->boost,
                                         call->task);
  if (plan->kind == FROND_PLAN_MEASURE && !options->raw
      && (options->density > 0 || plan->density == 0))
    plan->density = plan->boost
                    * (options->density > 0 ? options->density
                                            : frond_exposure_find_density (plan, call->task));
  if (frond_scene_uses_layers (call->scene) && !plan->system->parts)
    frond_report_add_note (call->report,
                           _ ("escape time and condensation draw one layer, without motion blur"));
  if (plan->system->is_flame && is_past_floats (plan))
    frond_report_add_note (
        call->report,
        _ ("so close a view is past the precision of flames; only affine scenes zoom deeply"));
}

gboolean
frond_renderer_stream (FrondRenderer *renderer, const FrondScene *scene,
                       const FrondRenderOptions *options, FrondStripFunc func, gpointer data,
                       GCancellable *cancellable, GError **error)
{
  renderer->report = (FrondReport) { 0 };
  if (!frond_render_options_check (options, scene, error))
    return FALSE;
  g_autoptr (FrondPlan) plan =
      options->state ? frond_render_state_plan_again (options->state, scene, options) : NULL;
  const gboolean afresh = !plan;
  if (afresh)
    plan = frond_plan_new (scene, options->width, options->height, error);
  if (!plan || !frond_zoom_check (plan, error))
    return FALSE;
  FrondTask task = {
    .threads = MIN (options->threads ? options->threads : g_get_num_processors (), MAX_THREADS),
    .memory = (gsize) MIN (
        (guint64) (options->memory ? options->memory : FROND_DEFAULT_MEMORY) << 20, G_MAXSIZE),
    .cancellable = cancellable,
    .progress = options->progress,
    .progress_data = options->progress_data,
    .time_limit = options->time,
  };
  const FrondRenderCall call = { &renderer->backends, scene, *options, &renderer->report, &task };
  frond_calibrate (&call, plan);
  task.started = frond_get_seconds ();
  complete_plan (plan, &call, &renderer->inputs);
  if (afresh && options->state)
    frond_render_state_keep_survey (options->state, plan);
  if (frond_task_ok (&task))
    frond_picture_draw (&call, plan, func, data);
  if (!frond_task_ok (&task))
  {
    g_propagate_error (error, task.error);
    return FALSE;
  }
  frond_task_report_done (&task);
  return TRUE;
}

typedef struct
{
  FrondImage *image;
  GCancellable *cancellable;
} Collector;

static gboolean
collect (FrondImage *strip, int first, gpointer data, GError **error)
{
  const Collector *collector = data;
  FrondImage *image = collector->image;
  if (strip->height == image->height)
  {
    image->pixels = g_steal_pointer (&strip->pixels);
    return TRUE;
  }
  if (!image->pixels)
    image->pixels = frond_alloc (frond_image_count (image), sizeof (FrondPixel), error);
  for (int y = 0; image->pixels && y < strip->height; y++)
  {
    if (g_cancellable_set_error_if_cancelled (collector->cancellable, error))
      return FALSE;
    memcpy (frond_image_row (image, first + y), frond_image_row (strip, y),
            (gsize) strip->width * sizeof (FrondPixel));
  }
  return image->pixels != NULL;
}

FrondImage *
frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                       const FrondRenderOptions *options, GCancellable *cancellable, GError **error)
{
  g_autoptr (FrondImage) image =
      g_memdup2 (&(FrondImage) { options->width, options->height }, sizeof (FrondImage));
  return frond_renderer_stream (renderer, scene, options, collect,
                                &(Collector) { image, cancellable }, cancellable, error)
             ? g_steal_pointer (&image)
             : NULL;
}
