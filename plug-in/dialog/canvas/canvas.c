#include "dialog/canvas/canvas.h"

#include "dialog/canvas/input.h"
#include "dialog/canvas/loupe.h"
#include "dialog/canvas/overlay.h"

#define DARK_SURROUND 0.15
#define LIGHT_SURROUND 0.78

static void
trace_box (cairo_t *cr, FrondBox box)
{
  cairo_rectangle (cr, box.x0, box.y0, box.x1 - box.x0, box.y1 - box.y0);
}

/* Only around the page, since every pixel that is painted twice slows a drag. */
static void
draw_surround (FrondCanvas *canvas, cairo_t *cr, FrondBox page)
{
  GtkStyleContext *style = gtk_widget_get_style_context (canvas->widget);
  GdkRGBA text;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &text);
  cairo_save (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  trace_box (cr, (FrondBox) { 0, 0, canvas->camera.canvas.x, canvas->camera.canvas.y });
  if (!frond_box_is_empty (page))
    trace_box (cr, page);
  cairo_clip (cr);
  const double level = canvas->camera.bare ? 0 : text.green > 0.5 ? DARK_SURROUND : LIGHT_SURROUND;
  cairo_set_source_rgb (cr, level, level, level);
  cairo_paint (cr);
  if (!frond_box_is_empty (page) && !canvas->camera.bare)
  {
    trace_box (cr, frond_box_grow (page, 1));
    cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.7);
    cairo_fill (cr);
  }
  cairo_restore (cr);
}

static void
draw_page (FrondCanvas *canvas, cairo_t *cr)
{
  FrondBox own = frond_camera_get_shown (&canvas->camera);
  gboolean tiled = canvas->editor->document->now.scene->seamless;
  FrondBox page =
      tiled ? (FrondBox) { 0, 0, canvas->camera.canvas.x, canvas->camera.canvas.y } : own;
  draw_surround (canvas, cr, page);
  if (frond_box_is_empty (page))
    return;
  frond_live_paint (canvas->live, cr, &canvas->camera, page);
  if (!tiled || !frond_canvas_shows_frames (canvas) || frond_box_is_empty (own))
    return;
  cairo_rectangle (cr, own.x0 - 0.5, own.y0 - 0.5, own.x1 - own.x0 + 1, own.y1 - own.y0 + 1);
  cairo_set_source_rgba (cr, 1, 1, 1, 0.5);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

/* Replaces every pixel. */
static void
draw_contents (FrondCanvas *canvas, cairo_t *cr)
{
  GtkWidget *widget = canvas->widget;
  const FrondDocument *document = canvas->editor->document;
  draw_page (canvas, cr);
  if (frond_canvas_shows_frames (canvas))
  {
    g_autoptr (GArray) frames = frond_canvas_lay_out (canvas);
    gboolean grid = canvas->gesture == GESTURE_DRAG ? canvas->snapping
                                                    : frond_editor_is_on (canvas->editor, "snap");
    frond_overlay_draw (cr, widget,
                        &(FrondOverlay) { document, frames, frond_canvas_from_scene (canvas),
                                          canvas->grip, grid,
                                          frond_editor_get_input (canvas->editor) });
  }
  if (canvas->gesture == GESTURE_BAND)
    frond_overlay_draw_band (
        cr,
        frond_box_include (frond_box_include (FROND_BOX_EMPTY, canvas->pressed), canvas->pointer));
  frond_loupe_draw (canvas, cr);
  const GError *error = frond_live_get_error (canvas->live);
  if (error)
  {
    g_autofree char *text = g_strdup_printf (_ ("Cannot draw this: %s"), error->message);
    frond_overlay_draw_notice (cr, widget, text);
  }
}

/* By way of an image. An X server without a GPU takes a pass over the canvas for each long line. */
static gboolean
draw (GtkWidget *widget, cairo_t *cr, FrondCanvas *canvas)
{
  const int density = gtk_widget_get_scale_factor (widget);
  const int width = density * (int) canvas->camera.canvas.x,
            height = density * (int) canvas->camera.canvas.y;
  if (!canvas->image || cairo_image_surface_get_width (canvas->image) != width
      || cairo_image_surface_get_height (canvas->image) != height)
  {
    cairo_surface_destroy (canvas->image);
    canvas->image = cairo_surface_create_similar_image (cairo_get_target (cr), CAIRO_FORMAT_RGB24,
                                                        width, height);
  }
  cairo_surface_set_device_scale (canvas->image, density, density);
  cairo_t *in_image = cairo_create (canvas->image);
  draw_contents (canvas, in_image);
  cairo_destroy (in_image);
  cairo_set_source_surface (cr, canvas->image, 0, 0);
  cairo_paint (cr);
  canvas->drawn_at = g_get_monotonic_time ();
  if (gtk_widget_has_visible_focus (widget) && !canvas->camera.bare)
    gtk_render_focus (gtk_widget_get_style_context (widget), cr, 2, 2, canvas->camera.canvas.x - 4,
                      canvas->camera.canvas.y - 4);
  return TRUE;
}

static void
resize (GtkWidget *widget, GdkRectangle *size, FrondCanvas *canvas)
{
  if (size->width == canvas->camera.canvas.x && size->height == canvas->camera.canvas.y)
    return;
  canvas->camera.canvas = (FrondPoint) { size->width, size->height };
  if (canvas->camera_moved)
    frond_canvas_look (canvas);
  else
    frond_canvas_show_all (canvas);
}

static void
follow_document (GtkWidget *widget, FrondEditor *editor)
{
  FrondCanvas *canvas = g_object_get_data (G_OBJECT (widget), "canvas");
  canvas->camera.page = frond_live_get_page (canvas->live);
  frond_document_set_aspect (editor->document, canvas->camera.page.x / canvas->camera.page.y);
  if (canvas->tiled != editor->document->now.scene->seamless)
    frond_canvas_show_all (canvas);
  else
    frond_canvas_look (canvas);
}

static void
change_monitor (GtkWidget *widget, FrondCanvas *canvas)
{
  frond_live_find_display (canvas->live);
  frond_canvas_look (canvas);
}

FrondCanvas *
frond_canvas_new (FrondEditor *editor)
{
  FrondCanvas *canvas = g_new0 (FrondCanvas, 1);
  canvas->editor = editor;
  canvas->spot = (FrondPoint) { 0.5, 0.5 };
  canvas->widget = frond_describe (gtk_drawing_area_new (), _ ("Canvas"), NULL);
  /* A tooltip would cover the picture. */
  atk_object_set_description (gtk_widget_get_accessible (canvas->widget),
                              _ ("The arrow keys move the selected map, and with Ctrl turn and "
                                 "scale it. Page Up and Page Down select another."));
  canvas->live = frond_live_new (editor, canvas->widget);
  frond_camera_reset (&canvas->camera);
  gtk_widget_set_size_request (canvas->widget, 320, 280);
  g_object_set_data (G_OBJECT (canvas->widget), "canvas", canvas);
  g_signal_connect (canvas->widget, "draw", G_CALLBACK (draw), canvas);
  g_signal_connect (canvas->widget, "size-allocate", G_CALLBACK (resize), canvas);
  g_signal_connect_swapped (canvas->widget, "notify::scale-factor", G_CALLBACK (frond_canvas_look),
                            canvas);
  g_signal_connect_swapped (editor->document, "replaced", G_CALLBACK (frond_canvas_show_all),
                            canvas);
  g_signal_connect_swapped (editor->document, "tried", G_CALLBACK (frond_canvas_look), canvas);
  /* While the explorer has its place, that has the processors too. */
  gtk_widget_show (canvas->widget);
  g_signal_connect_swapped (canvas->widget, "hide", G_CALLBACK (frond_canvas_suspend), canvas);
  g_signal_connect_swapped (canvas->widget, "show", G_CALLBACK (frond_canvas_resume), canvas);
  gimp_widget_track_monitor (canvas->widget, G_CALLBACK (change_monitor), canvas, NULL);
  frond_canvas_connect_input (canvas);
  frond_editor_watch (editor, canvas->widget, follow_document);
  return canvas;
}

void
frond_canvas_free (FrondCanvas *canvas)
{
  g_signal_handlers_disconnect_by_data (canvas->editor->document, canvas);
  gtk_widget_destroy (canvas->widget);
  if (canvas->drag)
    frond_drag_end (canvas->drag, TRUE);
  frond_live_free (canvas->live);
  cairo_surface_destroy (canvas->image);
  g_free (canvas);
}

GtkWidget *
frond_canvas_get_widget (const FrondCanvas *canvas)
{
  return canvas->widget;
}

void
frond_canvas_suspend (FrondCanvas *canvas)
{
  frond_live_suspend (canvas->live);
}

void
frond_canvas_resume (FrondCanvas *canvas)
{
  frond_live_resume (canvas->live);
  frond_canvas_look (canvas);
}

const GError *
frond_canvas_get_error (const FrondCanvas *canvas)
{
  return frond_live_get_error (canvas->live);
}
