#include "dialog/widgets/curves.h"

#include "dialog/model/knots.h"
#include "dialog/widgets/histogram.h"
#include "dialog/widgets/layout.h"

#define HEIGHT 150
#define INSET 6
#define RADIUS 4
#define REACH 9 /* in points, to either side of a knot */
#define KEY_STEP 0.02
#define REMEMBERED 256

typedef struct
{
  FrondEditor *editor;
  GtkWidget *menu, *plot;
  FrondHistogram *histogram; /* or NULL */
  /* The knots of the latest edits. A scene has only values, so this is how undo finds them. */
  FrondKnots known[REMEMBERED];
  FrondKnots knots;
  int chosen;
  gboolean dragging;
} Curves;

static const FrondField *
get_field (const Curves *self)
{
  return frond_field_find (frond_scene_fields,
                           gtk_combo_box_get_active_id (GTK_COMBO_BOX (self->menu)));
}

static double *
get_values (const Curves *self)
{
  return frond_field_numbers (get_field (self), self->editor->document->now.scene);
}

static void
choose_nearest (Curves *self, int index)
{
  const int low = frond_knots_find_next (self->knots, index + 1, -1),
            high = frond_knots_find_next (self->knots, index - 1, 1);
  self->chosen = low >= 0 && (high < 0 || index - low < high - index) ? low : high;
}

/* Finds the knots of a curve that has changed, or has been chosen. */
static void
find_knots (Curves *self)
{
  const double *values = get_values (self);
  if (!self->knots || !frond_knots_describe (self->knots, values))
  {
    int i = 0;
    while (i < REMEMBERED && self->known[i] && !frond_knots_describe (self->known[i], values))
      i++;
    const gboolean found =
        i < REMEMBERED && self->known[i]
        && !frond_field_is_initial (get_field (self), self->editor->document->now.scene);
    self->knots = found ? self->known[i] : frond_knots_fit (values);
  }
  choose_nearest (self, self->chosen);
  gtk_widget_queue_draw (self->plot);
}

static void
forget_knots (Curves *self)
{
  self->knots = 0;
  find_knots (self);
}

static void
commit (Curves *self)
{
  frond_knots_join (self->knots, get_values (self));
  if (self->known[0] != self->knots)
    memmove (self->known + 1, self->known, sizeof self->known - sizeof *self->known);
  self->known[0] = self->knots;
  frond_document_commit (self->editor->document, self);
}

/* The chosen knot halts beside its neighbours. */
static void
move (Curves *self, int index, double value)
{
  double *values = get_values (self);
  const int low = frond_knots_find_next (self->knots, self->chosen, -1),
            high = frond_knots_find_next (self->knots, self->chosen, 1);
  const double old = values[self->chosen];
  self->knots &= ~frond_knot (self->chosen);
  self->chosen = CLAMP (index, low + 1, high < 0 ? FROND_LAST_KNOT : high - 1);
  self->knots |= frond_knot (self->chosen);
  values[self->chosen] = round (1e5 * CLAMP (value, MIN (old, 0), MAX (old, 1))) / 1e5;
  commit (self);
}

static void
add_knot (Curves *self, int index)
{
  self->chosen = index;
  self->knots |= frond_knot (index);
}

static void
remove_knot (Curves *self)
{
  if (__builtin_popcountll (self->knots) <= 2)
    return;
  self->knots &= ~frond_knot (self->chosen);
  commit (self);
}

/* From the unit square to the plot's pixels. */
static FrondAffine
get_frame (const Curves *self)
{
  const double width = MAX (gtk_widget_get_allocated_width (self->plot) - 2 * INSET, 1),
               height = MAX (gtk_widget_get_allocated_height (self->plot) - 2 * INSET, 1);
  return (FrondAffine) { width, 0, 0, -height, INSET, INSET + height };
}

static void
trace_grid (cairo_t *cr)
{
  for (int i = 0; i <= 4; i++)
  {
    cairo_move_to (cr, i / 4.0, 0);
    cairo_line_to (cr, i / 4.0, 1);
    cairo_move_to (cr, 0, i / 4.0);
    cairo_line_to (cr, 1, i / 4.0);
  }
}

static gboolean
draw (GtkWidget *plot, cairo_t *cr, Curves *self)
{
  static const GdkRGBA tints[] = { { 0.9, 0.25, 0.2, 1 },
                                   { 0.2, 0.7, 0.25, 1 },
                                   { 0.3, 0.5, 1, 1 } };
  GtkStyleContext *style = gtk_widget_get_style_context (plot);
  GdkRGBA ink;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  const FrondAffine frame = get_frame (self);
  const int channel = gtk_combo_box_get_active (GTK_COMBO_BOX (self->menu)) - 1;
  cairo_save (cr);
  cairo_transform (cr, &(cairo_matrix_t) { frame.a, 0, 0, frame.d, frame.e, frame.f });
  if (self->histogram)
  {
    const GdkRGBA tint = channel >= 0 && channel < 3 ? tints[channel] : ink;
    frond_histogram_trace (self->histogram, cr, channel);
    cairo_set_source_rgba (cr, tint.red, tint.green, tint.blue, channel < 0 ? 0.28 : 0.5);
    cairo_fill (cr);
  }
  trace_grid (cr);
  cairo_restore (cr);
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, 0.2);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);

  const double *values = get_values (self);
  FrondPoint points[FROND_CURVE_POINTS];
  for (int i = 0; i <= FROND_LAST_KNOT; i++)
  {
    points[i] =
        frond_affine_apply (frame, (FrondPoint) { (double) i / FROND_LAST_KNOT, values[i] });
    cairo_line_to (cr, points[i].x, points[i].y);
  }
  gdk_cairo_set_source_rgba (cr, &ink);
  cairo_set_line_width (cr, 1.5);
  cairo_stroke (cr);
  for (int i = -1; (i = frond_knots_find_next (self->knots, i, 1)) >= 0;)
  {
    cairo_arc (cr, points[i].x, points[i].y, RADIUS, 0, 2 * G_PI);
    if (i == self->chosen && gtk_widget_has_focus (plot))
      cairo_fill_preserve (cr);
    cairo_stroke (cr);
  }
  if (gtk_widget_has_visible_focus (plot))
    gtk_render_focus (style, cr, 0, 0, gtk_widget_get_allocated_width (plot),
                      gtk_widget_get_allocated_height (plot));
  return TRUE;
}

/* With x in steps of the curve. */
static FrondPoint
find_pointer (const Curves *self, const GdkEvent *event)
{
  FrondPoint p = { 0 };
  gdk_event_get_coords (event, &p.x, &p.y);
  p = frond_affine_apply (frond_affine_invert (get_frame (self)), p);
  return (FrondPoint) { CLAMP (p.x, 0, 1) * FROND_LAST_KNOT, p.y };
}

static void
press (Curves *self, FrondPoint p, guint button)
{
  const FrondAffine frame = get_frame (self);
  gtk_widget_grab_focus (self->plot);
  choose_nearest (self, (int) round (p.x));
  const gboolean near = fabs (p.x - self->chosen) * frame.a / FROND_LAST_KNOT < REACH;
  if (button == GDK_BUTTON_SECONDARY && near)
    remove_knot (self);
  if (button != GDK_BUTTON_PRIMARY)
    return;
  frond_document_hold (self->editor->document);
  self->dragging = TRUE;
  if (!near)
    add_knot (self, (int) round (p.x));
  /* A click on a knot only chooses it. */
  if (!near || fabs ((p.y - get_values (self)[self->chosen]) * frame.d) > REACH)
    move (self, self->chosen, p.y);
}

static gboolean
press_key (Curves *self, guint key, guint state)
{
  const int step = key == GDK_KEY_Left ? -1 : 1,
            next = frond_knots_find_next (self->knots, self->chosen, step);
  const gboolean sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;
  const double value = get_values (self)[self->chosen];
  if (sideways && (state & GDK_SHIFT_MASK))
    move (self, self->chosen + step, value);
  else if (sideways)
    self->chosen = next < 0 ? self->chosen : next;
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    move (self, self->chosen, value + (key == GDK_KEY_Up ? KEY_STEP : -KEY_STEP));
  else if (key == GDK_KEY_Insert || key == GDK_KEY_plus || key == GDK_KEY_KP_Add)
  {
    add_knot (self, (self->chosen
                     + (next < 0 ? frond_knots_find_next (self->knots, self->chosen, -1) : next))
                        / 2);
    commit (self);
  }
  else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
    remove_knot (self);
  else
    return FALSE;
  return TRUE;
}

static gboolean
handle (GtkWidget *plot, GdkEvent *event, Curves *self)
{
  if (event->type == GDK_BUTTON_PRESS && !self->dragging)
    press (self, find_pointer (self, event), event->button.button);
  else if (event->type == GDK_MOTION_NOTIFY && self->dragging)
    move (self, (int) round (find_pointer (self, event).x), find_pointer (self, event).y);
  else if ((event->type == GDK_BUTTON_RELEASE || event->type == GDK_GRAB_BROKEN) && self->dragging)
  {
    self->dragging = FALSE;
    frond_document_release (self->editor->document, TRUE);
  }
  else if (event->type != GDK_KEY_PRESS || !press_key (self, event->key.keyval, event->key.state))
    return FALSE;
  gtk_widget_queue_draw (plot);
  return TRUE;
}

static void
reset (Curves *self)
{
  frond_field_reset (get_field (self), self->editor->document->now.scene);
  self->knots = 0;
  frond_document_commit (self->editor->document, NULL);
}

static void
refresh (GtkWidget *plot, FrondEditor *editor)
{
  find_knots (g_object_get_data (G_OBJECT (plot), "curves"));
}

GtkWidget *
frond_curves_new (FrondEditor *editor, const char *prefix, const char *name)
{
  GtkWidget *column = frond_column_new (),
            *row = frond_add (column, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  Curves *self = g_new (Curves, 1);
  *self = (Curves) { editor, gtk_combo_box_text_new (), gtk_drawing_area_new () };
  g_object_set_data_full (G_OBJECT (self->plot), "curves", self, g_free);
  for (const FrondField *field = frond_scene_fields; field->key; field++)
    if (field->type == FROND_FIELD_CURVE && g_str_has_prefix (field->key, prefix))
      gtk_combo_box_text_append (GTK_COMBO_BOX_TEXT (self->menu), field->key, _ (field->label));
  gtk_combo_box_set_active (GTK_COMBO_BOX (self->menu), 0);
  g_signal_connect_swapped (self->menu, "changed", G_CALLBACK (forget_knots), self);
  gtk_box_pack_start (GTK_BOX (row),
                      frond_describe (self->menu, _ ("Channel"), _ ("The curve to edit")), TRUE,
                      TRUE, 0);
  GtkWidget *button = gtk_button_new_with_label (_ ("Reset Curve"));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (reset), self);
  frond_add (row, frond_describe (button, _ ("Reset Curve"), _ ("Let this curve change nothing")));

  gtk_widget_set_size_request (self->plot, -1, HEIGHT);
  gtk_widget_set_can_focus (self->plot, TRUE);
  gtk_widget_add_events (self->plot, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK
                                         | GDK_BUTTON1_MOTION_MASK | GDK_KEY_PRESS_MASK);
  g_signal_connect (self->plot, "draw", G_CALLBACK (draw), self);
  g_signal_connect (self->plot, "event", G_CALLBACK (handle), self);
  frond_editor_watch (editor, self->plot, refresh);
  if (g_str_equal (prefix, "curves."))
    self->histogram = frond_histogram_new (editor, self->plot);
  frond_add (
      column,
      frond_describe (self->plot, name,
                      _ ("Click to add a point, and drag it. Keys: Left and Right choose one, "
                         "and with Shift move it, as do Up and Down; + adds and Delete removes")));
  return column;
}
