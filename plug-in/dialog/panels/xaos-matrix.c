#include "dialog/panels/xaos-matrix.h"

#include "dialog/widgets/badge.h"

#define MOST_SHOWN 11
#define CELL_HEIGHT 24
#define WIDEST_CELL 56.0

int
frond_xaos_matrix_get_height (guint n_lines)
{
  return FROND_XAOS_HEADER + CELL_HEIGHT * (int) MIN (n_lines, MOST_SHOWN);
}

gboolean
frond_xaos_matrix_scrolls (guint n_lines)
{
  return n_lines > MOST_SHOWN;
}

void
frond_xaos_matrix_lay_out (FrondXaosMatrix *matrix, int width)
{
  const int count = (int) matrix->maps->len, shown = MIN (count, MOST_SHOWN);
  matrix->n_shown = shown;
  matrix->height = CELL_HEIGHT;
  matrix->width =
      CLAMP (floor ((double) (width - FROND_XAOS_HEADER) / MAX (shown, 1)), 1, WIDEST_CELL);
  GtkAdjustment *both[] = { matrix->x, matrix->y };
  for (int k = 0; k < 2; k++)
    gtk_adjustment_configure (both[k], MIN (gtk_adjustment_get_value (both[k]), count - shown), 0,
                              count, 1, shown, shown);
}

static int
get_first (GtkAdjustment *adjustment)
{
  return (int) round (gtk_adjustment_get_value (adjustment));
}

gboolean
frond_xaos_matrix_find (const FrondXaosMatrix *matrix, FrondPoint point, int *row, int *column)
{
  const int x = (int) floor ((point.x - FROND_XAOS_HEADER) / matrix->width);
  const int y = (int) floor ((point.y - FROND_XAOS_HEADER) / matrix->height);
  *column = x + get_first (matrix->x);
  *row = y + get_first (matrix->y);
  return MIN (x, y) >= 0 && MAX (x, y) < matrix->n_shown;
}

/* Nothing for 0, blue up to the usual 1, and then toward orange. */
static void
shade (cairo_t *cr, double value)
{
  const double excess = value > 1 ? 1 - 1 / value : 0, warmth = sqrt (excess);
  if (value > 0)
    cairo_set_source_rgba (cr, 0.25 + 0.75 * warmth, 0.52, 0.95 - 0.9 * warmth,
                           0.15 + 0.35 * MIN (value, 1) + 0.25 * excess);
  else
    cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.08);
}

static void
draw_cell (cairo_t *cr, GtkWidget *widget, FrondBox box, double value, GdkRGBA ink)
{
  cairo_rectangle (cr, box.x0, box.y0, box.x1 - box.x0 - 1, box.y1 - box.y0 - 1);
  shade (cr, value);
  cairo_fill (cr);
  g_autofree char *text = g_strdup_printf (value < 10 || value >= 1e4 ? "%.2g" : "%.0f", value);
  ink.alpha *= value > 0 ? 1 : 0.4;
  gdk_cairo_set_source_rgba (cr, &ink);
  frond_badge_draw_text (cr, widget, frond_box_center (box),
                         MIN (11, 1.5 * (box.x1 - box.x0) / (double) strlen (text)),
                         PANGO_WEIGHT_NORMAL, text);
}

void
frond_xaos_matrix_draw (const FrondXaosMatrix *matrix, const FrondScene *scene, GtkWidget *widget,
                        cairo_t *cr)
{
  const double middle = FROND_XAOS_HEADER / 2.0 - 1;
  const int left = get_first (matrix->x), top = get_first (matrix->y);
  GtkStyleContext *style = gtk_widget_get_style_context (widget);
  GdkRGBA ink;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  for (int i = 0; i < matrix->n_shown; i++)
  {
    const guint to = frond_xaos_matrix_get_map (matrix, left + i);
    const guint from = frond_xaos_matrix_get_map (matrix, top + i);
    const double y = FROND_XAOS_HEADER + i * matrix->height;
    frond_badge_draw (cr, widget,
                      (FrondPoint) { FROND_XAOS_HEADER + (i + 0.5) * matrix->width, middle }, 10,
                      (int) to, frond_badge_get_color (to));
    frond_badge_draw (cr, widget, (FrondPoint) { middle, y + matrix->height / 2 }, 10, (int) from,
                      frond_badge_get_color (from));
    for (int k = 0; k < matrix->n_shown; k++)
    {
      const double x = FROND_XAOS_HEADER + k * matrix->width;
      draw_cell (
          cr, widget, (FrondBox) { x, y, x + matrix->width, y + matrix->height },
          frond_map_get_xaos (&scene->maps[from], frond_xaos_matrix_get_map (matrix, left + k)),
          ink);
    }
  }
  gdk_cairo_set_source_rgba (cr, &ink);
  frond_badge_draw_text (cr, widget, (FrondPoint) { middle, middle }, 14, PANGO_WEIGHT_NORMAL, "↱");
  const int x = matrix->column - left, y = matrix->row - top;
  if (MIN (x, y) < 0 || MAX (x, y) >= matrix->n_shown)
    return;
  const double line = gtk_widget_has_focus (widget) ? 2 : 1;
  cairo_rectangle (cr, FROND_XAOS_HEADER + x * matrix->width + line / 2,
                   FROND_XAOS_HEADER + y * matrix->height + line / 2, matrix->width - 1 - line,
                   matrix->height - 1 - line);
  cairo_set_line_width (cr, line);
  cairo_stroke (cr);
}
