#include "dialog/canvas/loupe.h"

#define SIDE 280.0
#define GAP 20.0

static gboolean
is_on (const FrondCanvas *canvas)
{
  return frond_editor_is_on (canvas->editor, "loupe");
}

static void
set_spot (FrondCanvas *canvas, FrondPoint spot)
{
  canvas->spot = (FrondPoint) { CLAMP (spot.x, 0, 1), CLAMP (spot.y, 0, 1) };
  gtk_widget_queue_draw (canvas->widget);
}

static FrondAffine
from_shares (const FrondCamera *camera)
{
  return frond_affine_compose (frond_camera_from_page (camera),
                               frond_affine_scale (camera->page.x, camera->page.y));
}

void
frond_loupe_aim (FrondCanvas *canvas, FrondPoint point)
{
  const FrondPoint spot =
      frond_affine_apply (frond_affine_invert (from_shares (&canvas->camera)), point);
  const FrondPoint in_tile = { spot.x - floor (spot.x), spot.y - floor (spot.y) };
  if (is_on (canvas))
    set_spot (canvas, canvas->tiled ? in_tile : spot);
}

void
frond_loupe_step (FrondCanvas *canvas, FrondPoint steps)
{
  const FrondPoint page = canvas->camera.page;
  if (is_on (canvas))
    set_spot (canvas, (FrondPoint) { canvas->spot.x + steps.x * SIDE / 2 / page.x,
                                     canvas->spot.y + steps.y * SIDE / 2 / page.y });
}

static void
outline (cairo_t *cr, FrondBox box)
{
  for (int ring = 0; ring < 2; ring++)
  {
    const FrondBox line = frond_box_grow (box, ring + 0.5);
    cairo_rectangle (cr, line.x0, line.y0, line.x1 - line.x0, line.y1 - line.y0);
    cairo_set_source_rgb (cr, !ring, !ring, !ring);
    cairo_set_line_width (cr, 1);
    cairo_stroke (cr);
  }
}

/* Under the inset's left corner. */
static void
draw_caption (GtkWidget *widget, cairo_t *cr, FrondBox inset, const char *text)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);
  int width = 0, height = 0;
  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_rectangle (cr, inset.x0 - 2, inset.y1 + 2, width + 12, height + 4);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.8);
  cairo_fill (cr);
  cairo_move_to (cr, inset.x0 + 4, inset.y1 + 4);
  cairo_set_source_rgb (cr, 1, 1, 1);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

/* In the upper right corner, unless what it looks at is there. */
static FrondBox
place_inset (const FrondCanvas *canvas, FrondPoint size, FrondBox seen)
{
  const double right = canvas->camera.canvas.x - GAP;
  const gboolean in_the_way = seen.x1 > right - size.x && seen.y0 < GAP + size.y;
  const double left = in_the_way ? GAP : right - size.x;
  return (FrondBox) { left, GAP, left + size.x, GAP + size.y };
}

void
frond_loupe_draw (FrondCanvas *canvas, cairo_t *cr)
{
  if (!is_on (canvas))
    return;
  const int density = gtk_widget_get_scale_factor (canvas->widget);
  const FrondPoint page = frond_live_get_final_size (canvas->live);
  const FrondPoint size = { MIN (SIDE * density, page.x), MIN (SIDE * density, page.y) };
  const double x = CLAMP (round (canvas->spot.x * page.x - size.x / 2), 0, page.x - size.x),
               y = CLAMP (round (canvas->spot.y * page.y - size.y / 2), 0, page.y - size.y);
  const FrondBox pixels = { x, y, x + size.x, y + size.y };
  FrondBox seen = frond_box_transform (
      pixels, frond_affine_compose (from_shares (&canvas->camera),
                                    frond_affine_scale (1 / page.x, 1 / page.y)));
  seen = (FrondBox) { round (seen.x0), round (seen.y0), round (seen.x1), round (seen.y1) };
  const FrondBox inset =
      place_inset (canvas, (FrondPoint) { size.x / density, size.y / density }, seen);
  outline (cr, seen);
  const gboolean final = frond_live_paint_closely (canvas->live, cr, pixels, inset);
  outline (cr, inset);
  g_autofree char *scale = g_strdup_printf ("1:%.2g", canvas->camera.page.x / page.x);
  draw_caption (canvas->widget, cr, inset, final ? scale : _ ("Refining…"));
}
