#include "dialog/widgets/ribbon.h"

#define HEIGHT 24
#define TIP 5
#define BODY 13
#define INSET (FROND_POINTER_REACH + 1)

GtkWidget *
frond_ribbon_new (void)
{
  GtkWidget *ribbon = gtk_drawing_area_new ();
  gtk_widget_set_size_request (ribbon, -1, HEIGHT + BODY + 3);
  gtk_widget_add_events (ribbon, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK
                                     | GDK_BUTTON1_MOTION_MASK | GDK_KEY_PRESS_MASK);
  return ribbon;
}

static int
get_length (GtkWidget *ribbon)
{
  return MAX (gtk_widget_get_allocated_width (ribbon) - 2 * INSET, 1);
}

double
frond_ribbon_get_x (GtkWidget *ribbon, double place)
{
  return INSET + CLAMP (place, 0, 1) * get_length (ribbon);
}

double
frond_ribbon_get_place (GtkWidget *ribbon, double x)
{
  const double place = (x - INSET) / get_length (ribbon);
  return CLAMP (place, 0, 1);
}

void
frond_ribbon_draw (GtkWidget *ribbon, cairo_t *cr, const FrondScene *scene)
{
  const int length = get_length (ribbon);
  for (int x = 0; x < length; x++)
  {
    double color[3];
    frond_palette_look_up (&scene->palette, (x + 0.5) / length,
                           scene->palette_mode == FROND_PALETTE_LINEAR, color);
    cairo_set_source_rgb (cr, color[0], color[1], color[2]);
    cairo_rectangle (cr, INSET + x, 0, 1, HEIGHT);
    cairo_fill (cr);
  }
}

void
frond_ribbon_draw_pointer (GtkWidget *ribbon, cairo_t *cr, double place, const double color[3],
                           const char *label, gboolean chosen)
{
  const double x = round (frond_ribbon_get_x (ribbon, place)) + 0.5, top = HEIGHT + 1.5;
  const double half = label || chosen ? FROND_POINTER_REACH - 1 : FROND_POINTER_REACH - 3;
  GtkStyleContext *style = gtk_widget_get_style_context (ribbon);
  GdkRGBA ink;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  cairo_move_to (cr, x, top - TIP - 2 * chosen);
  cairo_line_to (cr, x + half, top);
  cairo_line_to (cr, x + half, top + BODY - 1);
  cairo_line_to (cr, x - half, top + BODY - 1);
  cairo_line_to (cr, x - half, top);
  cairo_close_path (cr);
  cairo_set_source_rgb (cr, color[0], color[1], color[2]);
  cairo_fill_preserve (cr);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, chosen ? 1 : 0.6);
  cairo_set_line_width (cr, chosen ? 2.5 : 1);
  cairo_stroke (cr);
  if (!label)
    return;
  const double level = 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2] < 0.55;
  cairo_text_extents_t extents;
  cairo_set_font_size (cr, 9);
  cairo_text_extents (cr, label, &extents);
  cairo_set_source_rgb (cr, level, level, level);
  cairo_move_to (cr, x - extents.x_advance / 2, top + BODY - 4);
  cairo_show_text (cr, label);
  cairo_new_path (cr);
}
