#define G_LOG_DOMAIN "Frond"

#include "dialog/canvas/live.h"

#include "dialog/canvas/status.h"
#include "dialog/canvas/target.h"
#include "dialog/model/preview.h"
#include "dialog/model/refinement.h"
#include "gegl/budget.h"
#include "render/resample.h"

#define LARGEST_TILE 2048
#define CHECK_SIZE 8

struct FrondLive
{
  FrondEditor *editor;
  GtkWidget *widget;
  FrondPreview *preview; /* NULL while suspended */
  FrondTargets *targets;
  FrondPreviewFrame frame;     /* the newest */
  gboolean painted;            /* that has reached the screen */
  FrondScene *limited;         /* the last scene that the filter's limits were applied to */
  GimpColorTransform *display; /* NULL if the monitor needs none */
  GPtrArray *displays; /* every one so far, since the preview's thread may still use an old one */
};

static void
clear_frame (FrondLive *live)
{
  cairo_surface_destroy (live->frame.surface);
  g_clear_error (&live->frame.error);
  g_bytes_unref (live->frame.page);
}

static void
take_frame (const FrondPreviewFrame *frame, gpointer data)
{
  FrondLive *live = data;
  clear_frame (live);
  live->frame = *frame;
  live->frame.surface = cairo_surface_reference (frame->surface);
  live->frame.error = frame->error ? g_error_copy (frame->error) : NULL;
  live->frame.page = frame->page ? g_bytes_ref (frame->page) : NULL;
  live->painted = FALSE;
  frond_status_show (live->editor, frame, frond_live_get_page (live));
  gtk_widget_queue_draw (live->widget);
}

void
frond_live_suspend (FrondLive *live)
{
  g_clear_pointer (&live->preview, frond_preview_free);
  g_clear_pointer (&live->frame.page, g_bytes_unref);
  /* The scene may change meanwhile. */
  g_clear_error (&live->frame.error);
  gtk_label_set_text (GTK_LABEL (live->editor->status), "");
}

void
frond_live_resume (FrondLive *live)
{
  if (!live->preview)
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
  live->displays = g_ptr_array_new_with_free_func (g_object_unref);
  return live;
}

void
frond_live_free (FrondLive *live)
{
  frond_live_suspend (live);
  frond_targets_free (live->targets);
  clear_frame (live);
  g_ptr_array_unref (live->displays);
  frond_scene_free (live->limited);
  g_free (live);
}

void
frond_live_find_display (FrondLive *live)
{
  GimpImage *image = live->editor->request->image;
  const Babl *format = babl_format ("cairo-ARGB32");
  GimpColorConfig *config = gimp_get_color_configuration ();
  GimpColorProfile *srgb = gimp_color_profile_new_rgb_srgb (),
                   *proof = gimp_image_get_simulation_profile (image);
  live->display = gimp_widget_get_color_transform (live->widget, config, srgb, format, format,
                                                   proof, gimp_image_get_simulation_intent (image),
                                                   gimp_image_get_simulation_bpc (image));
  if (live->display)
    g_ptr_array_add (live->displays, live->display);
  g_clear_object (&proof);
  g_object_unref (srgb);
  g_object_unref (config);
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
    .closely = frond_editor_is_on (live->editor, "loupe"),
    .display = live->display,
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

static void
clip_to (cairo_t *cr, FrondBox area)
{
  cairo_rectangle (cr, area.x0, area.y0, area.x1 - area.x0, area.y1 - area.y0);
  cairo_clip (cr);
}

static void
paint_checks (cairo_t *cr)
{
  cairo_pattern_t *checks = gimp_cairo_checkerboard_create (cr, CHECK_SIZE, NULL, NULL);
  cairo_set_source (cr, checks);
  cairo_paint (cr);
  cairo_pattern_destroy (checks);
}

/* Stretches @surface over @box. */
static void
paint_surface (cairo_t *cr, cairo_surface_t *surface, FrondBox box, gboolean repeated)
{
  if (!surface || cairo_surface_status (surface) != CAIRO_STATUS_SUCCESS
      || frond_box_area (box) < 1)
    return;
  if (!repeated)
    clip_to (cr, box);
  cairo_translate (cr, box.x0, box.y0);
  cairo_scale (cr, (box.x1 - box.x0) / cairo_image_surface_get_width (surface),
               (box.y1 - box.y0) / cairo_image_surface_get_height (surface));
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cr),
                            repeated ? CAIRO_EXTEND_REPEAT : CAIRO_EXTEND_PAD);
  cairo_paint (cr);
}

/* @from_shares takes the page, as the unit square, to the canvas. */
static void
paint_frame (const FrondLive *live, cairo_t *cr, FrondAffine from_shares, FrondBox area)
{
  const gboolean repeated = live->editor->document->now.scene->seamless;
  FrondBox box = frond_box_transform (live->frame.window, from_shares);
  box = (FrondBox) { round (box.x0), round (box.y0), round (box.x1), round (box.y1) };
  cairo_save (cr);
  clip_to (cr, area);
  if (live->frame.opaque && (repeated || frond_box_equal (frond_box_intersect (box, area), area)))
    cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  else
    paint_checks (cr);
  paint_surface (cr, live->frame.surface, box, repeated);
  cairo_restore (cr);
}

void
frond_live_paint (FrondLive *live, cairo_t *cr, const FrondCamera *camera, FrondBox area)
{
  paint_frame (live, cr,
               frond_affine_compose (frond_camera_from_page (camera),
                                     frond_affine_scale (camera->page.x, camera->page.y)),
               area);
  /* The benchmark counts these lines. */
  if (!live->painted)
    g_debug ("painted a picture %d wide", live->frame.rendered_width);
  live->painted = TRUE;
}

static const FrondImage *
get_final (const FrondLive *live)
{
  return live->frame.page ? g_bytes_get_data (live->frame.page, NULL) : NULL;
}

FrondPoint
frond_live_get_final_size (FrondLive *live)
{
  const FrondImage *final = get_final (live);
  return final ? (FrondPoint) { final->width, final->height } : frond_live_get_page (live);
}

/* @window is in shares of the page. Returns NULL if memory runs out. */
static cairo_surface_t *
compose_closely (FrondLive *live, FrondBox window, int width, int height)
{
  FrondTask task = { 1 };
  const FrondRequest request = frond_editor_get_request (live->editor);
  const FrondTargetView *target = frond_targets_get (live->targets, &request);
  FrondCompositing how = target->compositing;
  how.tracing = live->editor->document->tracing;
  g_autoptr (FrondImage) part =
      frond_resample (get_final (live), window, width, height, FALSE, &task);
  FrondBackdrop backdrop = frond_backdrop_crop (&target->backdrop, window, width, height, &task);
  cairo_surface_t *surface =
      frond_task_ok (&task) ? frond_backdrop_compose (&backdrop, part, &how, &task) : NULL;
  if (surface)
    frond_surface_convert (surface, live->display);
  frond_backdrop_clear (&backdrop);
  g_clear_error (&task.error);
  return surface;
}

gboolean
frond_live_paint_closely (FrondLive *live, cairo_t *cr, FrondBox pixels, FrondBox area)
{
  const FrondPoint size = frond_live_get_final_size (live);
  const FrondBox window = frond_box_transform (pixels, frond_affine_scale (1 / size.x, 1 / size.y));
  if (!get_final (live))
  {
    paint_frame (live, cr,
                 frond_affine_compose (frond_box_frame (area),
                                       frond_affine_invert (frond_box_frame (window))),
                 area);
    return FALSE;
  }
  cairo_surface_t *surface =
      compose_closely (live, window, (int) (pixels.x1 - pixels.x0), (int) (pixels.y1 - pixels.y0));
  cairo_save (cr);
  clip_to (cr, area);
  paint_checks (cr);
  paint_surface (cr, surface, area, FALSE);
  cairo_restore (cr);
  cairo_surface_destroy (surface);
  return live->frame.stage == FROND_STAGE_FINAL;
}

const GError *
frond_live_get_error (const FrondLive *live)
{
  return live->frame.error;
}
