#include "dialog/canvas/live.h"

#include "dialog/canvas/target.h"
#include "dialog/model/preview.h"
#include "dialog/model/refinement.h"
#include "gegl/budget.h"

#define LARGEST_TILE 2048

struct FrondLive
{
  FrondEditor *editor;
  GtkWidget *widget;
  FrondPreview *preview; /* NULL while suspended */
  FrondTargets *targets;
  cairo_surface_t *surface;
  FrondBox window;
  GError *error;
  FrondScene *limited; /* the last scene that the filter's limits were applied to */
};

static char *
describe_stage (const FrondPreviewFrame *frame)
{
  if (frame->stage != FROND_STAGE_REFINING || frame->report.quality > frame->wanted_quality)
    return g_strdup (frame->stage == FROND_STAGE_FINAL ? _ ("Ready") : _ ("Refining…"));
  return g_strdup_printf (_ ("Refining… quality %.7g of %.7g"), frame->report.quality,
                          frame->wanted_quality);
}

static void
show_status (FrondLive *live, const FrondPreviewFrame *frame)
{
  const FrondReport *report = &frame->report;
  g_autofree char *stage = describe_stage (frame);
  g_autofree char *text = g_strdup_printf (
      "%s · %s · %s%s%s", stage, _ (frond_engine_choices[report->engine].label),
      _ (frond_backend_choices[report->backend].label), *report->note ? " · " : "", report->note);
  g_autofree char *details =
      g_strconcat (report->device, *report->note ? "\n" : "", report->note, NULL);
  GtkWidget *status = live->editor->status;
  const char *shown = frame->error ? _ ("Cannot draw this") : text;
  if (!g_str_equal (gtk_label_get_text (GTK_LABEL (status)), shown))
  {
    gtk_label_set_text (GTK_LABEL (status), shown);
    gtk_widget_set_tooltip_text (status, frame->error ? NULL : details);
  }
}

static void
take_frame (const FrondPreviewFrame *frame, gpointer data)
{
  FrondLive *live = data;
  cairo_surface_destroy (live->surface);
  live->surface = cairo_surface_reference (frame->surface);
  live->window = frame->window;
  g_clear_error (&live->error);
  live->error = frame->error ? g_error_copy (frame->error) : NULL;
  show_status (live, frame);
  gtk_widget_queue_draw (live->widget);
}

void
frond_live_suspend (FrondLive *live)
{
  g_clear_pointer (&live->preview, frond_preview_free);
}

void
frond_live_resume (FrondLive *live)
{
  live->preview = frond_preview_new (take_frame, live);
}

FrondLive *
frond_live_new (FrondEditor *editor, GtkWidget *widget)
{
  FrondLive *live = g_new0 (FrondLive, 1);
  live->editor = editor;
  live->widget = widget;
  frond_live_resume (live);
  live->targets = frond_targets_new ();
  return live;
}

void
frond_live_free (FrondLive *live)
{
  frond_live_suspend (live);
  frond_targets_free (live->targets);
  cairo_surface_destroy (live->surface);
  g_clear_error (&live->error);
  frond_scene_free (live->limited);
  g_free (live);
}

FrondPoint
frond_live_get_page (FrondLive *live)
{
  FrondRequest request = frond_editor_get_request (live->editor);
  GeglRectangle area = frond_targets_get (live->targets, &request)->area;
  return (FrondPoint) { area.width, area.height };
}

/* Lowers @wanted's options as the filter will, and returns the scene to go with them, or NULL. */
static FrondScene *
apply_limits (FrondLive *live, FrondPreviewRequest *wanted)
{
  /* A draft is far within the limits, but a change of tone must find its samples again. */
  if (wanted->moving
      && !(live->limited && frond_scenes_share_samples (live->limited, wanted->scene)))
    return NULL;
  frond_scene_free (live->limited);
  live->limited = frond_scene_copy (wanted->scene);
  FrondScene *scene = frond_scene_copy (wanted->scene);
  frond_budget_apply (scene, &wanted->options);
  return scene;
}

void
frond_live_update (FrondLive *live, const FrondCamera *camera)
{
  const FrondDocument *document = live->editor->document;
  FrondBox shown = frond_camera_get_shown (camera);
  /* A tile is drawn whole, and repeated. */
  if (document->now.scene->seamless)
  {
    double scale = MIN (frond_camera_from_page (camera).a,
                        LARGEST_TILE / MAX (camera->page.x, camera->page.y));
    shown = (FrondBox) { 0, 0, round (scale * camera->page.x), round (scale * camera->page.y) };
  }
  if (!live->preview || frond_box_area (shown) < 1)
    return;
  FrondRequest request = frond_editor_get_request (live->editor);
  const FrondTargetView *target = frond_targets_get (live->targets, &request);
  request.scene = document->trial ? document->trial : request.scene;
  int density = gtk_widget_get_scale_factor (live->widget);
  FrondAffine from_shares = frond_affine_compose (
      frond_camera_from_page (camera), frond_affine_scale (camera->page.x, camera->page.y));
  FrondPreviewRequest wanted = {
    .scene = request.scene,
    .options = frond_output_get_options (&request.output, request.scene),
    .backdrop = &target->backdrop,
    .compositing = target->compositing,
    .window = frond_box_intersect (frond_box_transform (shown, frond_affine_invert (from_shares)),
                                   (FrondBox) { 0, 0, 1, 1 }),
    .width = density * (int) (shown.x1 - shown.x0),
    .height = density * (int) (shown.y1 - shown.y0),
    .density = density,
    .moving = document->held || document->playing,
    .time = document->time,
    .n_frames = request.output.n_frames,
  };
  g_autoptr (FrondScene) filmed =
      document->time > 0 ? frond_document_copy_for_film (document) : NULL;
  wanted.scene = filmed ? filmed : wanted.scene;
  if (request.scene->seamless)
    wanted.window = (FrondBox) { 0, 0, 1, 1 };
  wanted.options.width = target->area.width;
  wanted.options.height = target->area.height;
  g_autoptr (FrondScene) limited =
      request.output.target == FROND_TARGET_FILTER && !filmed ? apply_limits (live, &wanted) : NULL;
  wanted.scene = limited ? limited : wanted.scene;
  wanted.options.input = frond_editor_get_input (live->editor);
  wanted.options.threads = (guint) gimp_get_num_processors ();
  wanted.options.background.opaque &= !document->tracing;
  wanted.compositing.tracing = document->tracing;
  frond_preview_request (live->preview, &wanted);
}

void
frond_live_paint (const FrondLive *live, cairo_t *cr, const FrondCamera *camera)
{
  if (!live->surface || cairo_surface_status (live->surface) != CAIRO_STATUS_SUCCESS)
    return;
  FrondAffine from_shares = frond_affine_compose (
      frond_camera_from_page (camera), frond_affine_scale (camera->page.x, camera->page.y));
  FrondBox box = frond_box_transform (live->window, from_shares);
  box = (FrondBox) { round (box.x0), round (box.y0), round (box.x1), round (box.y1) };
  if (frond_box_area (box) < 1)
    return;
  cairo_save (cr);
  cairo_translate (cr, box.x0, box.y0);
  cairo_scale (cr, (box.x1 - box.x0) / cairo_image_surface_get_width (live->surface),
               (box.y1 - box.y0) / cairo_image_surface_get_height (live->surface));
  cairo_set_source_surface (cr, live->surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  if (live->editor->document->now.scene->seamless)
    cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_REPEAT);
  cairo_paint (cr);
  cairo_restore (cr);
}

const GError *
frond_live_get_error (const FrondLive *live)
{
  return live->error;
}
