#include "dialog/widgets/badge.h"

static const double colors[][3] = {
  { 1.00, 0.36, 0.36 }, /* red */
  { 1.00, 0.87, 0.10 }, /* yellow */
  { 0.20, 0.82, 1.00 }, /* sky blue */
  { 1.00, 0.42, 0.96 }, /* magenta */
  { 0.30, 0.93, 0.36 }, /* green */
  { 1.00, 0.60, 0.15 }, /* orange */
  { 0.50, 0.60, 1.00 }, /* blue */
  { 0.62, 1.00, 0.88 }, /* mint */
  { 1.00, 0.74, 0.80 }, /* pink */
  { 0.66, 0.76, 0.16 }, /* olive */
  { 0.76, 0.44, 1.00 }, /* violet */
  { 0.08, 0.75, 0.66 }, /* teal */
};

const double *
frond_badge_get_color (guint map)
{
  return colors[map % G_N_ELEMENTS (colors)];
}

void
frond_badge_draw_text (cairo_t *cr, GtkWidget *widget, FrondPoint center, double size,
                       PangoWeight weight, const char *text)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);
  PangoFontDescription *font = pango_font_description_copy (
      pango_context_get_font_description (pango_layout_get_context (layout)));
  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_font_description_set_weight (font, weight);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  int width = 0, height = 0;
  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_move_to (cr, center.x - width / 2.0, center.y - height / 2.0);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

void
frond_badge_draw (cairo_t *cr, GtkWidget *widget, FrondPoint center, double radius, int map,
                  const double *color)
{
  cairo_new_path (cr);
  cairo_arc (cr, center.x, center.y, radius, 0, 2 * G_PI);
  cairo_set_source_rgb (cr, color[0], color[1], color[2]);
  cairo_fill_preserve (cr);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.85);
  cairo_set_line_width (cr, 1.2);
  cairo_stroke (cr);
  g_autofree char *text = map < 0 ? g_strdup ("C") : g_strdup_printf ("%d", map + 1);
  cairo_set_source_rgb (cr, 0, 0, 0);
  frond_badge_draw_text (cr, widget, center, MIN (11, 2.8 * radius / (double) strlen (text)),
                         PANGO_WEIGHT_BOLD, text);
}
