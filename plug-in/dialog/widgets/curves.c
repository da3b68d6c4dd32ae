#include "dialog/widgets/curves.h"

#include "dialog/widgets/layout.h"

#define HEIGHT 140
#define INSET 4
#define REACH 0.15 /* a drag fades as a Gaussian of this deviation */
#define KEY_STEP 0.02

typedef struct
{
  FrondEditor *editor;
  GtkWidget *menu, *plot;
  double before[FROND_CURVE_POINTS]; /* as the drag began */
  double place;                      /* where the keys bend the curve */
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

/* From the unit square to the plot's pixels. */
static FrondAffine
get_frame (const Curves *self)
{
  const double width = MAX (gtk_widget_get_allocated_width (self->plot) - 2 * INSET, 1),
               height = MAX (gtk_widget_get_allocated_height (self->plot) - 2 * INSET, 1);
  return (FrondAffine) { width, 0, 0, -height, INSET, INSET + height };
}

static void
add_line (cairo_t *cr, FrondAffine frame, FrondPoint from, FrondPoint to)
{
  from = frond_affine_apply (frame, from);
  to = frond_affine_apply (frame, to);
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, to.x, to.y);
}

static gboolean
draw (GtkWidget *plot, cairo_t *cr, Curves *self)
{
  GtkStyleContext *style = gtk_widget_get_style_context (plot);
  GdkRGBA ink;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &ink);
  const FrondAffine frame = get_frame (self);
  for (int i = 0; i <= 4; i++)
  {
    add_line (cr, frame, (FrondPoint) { i / 4.0, 0 }, (FrondPoint) { i / 4.0, 1 });
    add_line (cr, frame, (FrondPoint) { 0, i / 4.0 }, (FrondPoint) { 1, i / 4.0 });
  }
  cairo_set_source_rgba (cr, ink.red, ink.green, ink.blue, 0.2);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);

  const double *values = get_values (self), step = 1.0 / (FROND_CURVE_POINTS - 1);
  for (int i = 1; i < FROND_CURVE_POINTS; i++)
    add_line (cr, frame, (FrondPoint) { (i - 1) * step, values[i - 1] },
              (FrondPoint) { i * step, values[i] });
  gdk_cairo_set_source_rgba (cr, &ink);
  cairo_set_line_width (cr, 2);
  cairo_stroke (cr);
  const FrondPoint mark = frond_affine_apply (
      frame,
      (FrondPoint) { self->place, frond_interpolate (values, FROND_CURVE_POINTS, self->place) });
  if (gtk_widget_has_focus (plot))
    cairo_arc (cr, mark.x, mark.y, INSET, 0, 2 * G_PI);
  cairo_fill (cr);
  return TRUE;
}

/* Raises the curve as it was before by @rise at the chosen place, and by less around it. */
static void
bend (Curves *self, double rise)
{
  double *values = get_values (self);
  for (int i = 0; i < FROND_CURVE_POINTS; i++)
  {
    const double x = i / (FROND_CURVE_POINTS - 1.0), away = (x - self->place) / REACH;
    /* Black and white stay where they are, unless it is they that are moved. */
    const double hold = x < self->place   ? x / self->place
                        : x > self->place ? (1 - x) / (1 - self->place)
                                          : 1;
    const double old = self->before[i];
    const double value = old + rise * exp (-away * away / 2) * hold * (2 - hold);
    values[i] = round (1e5 * CLAMP (value, MIN (old, 0), MAX (old, 1))) / 1e5;
  }
  frond_document_commit (self->editor->document, self);
}

static void
drag_to (Curves *self, double x, double y)
{
  const FrondPoint p =
      frond_affine_apply (frond_affine_invert (get_frame (self)), (FrondPoint) { x, y });
  self->place = CLAMP (p.x, 0, 1);
  bend (self, p.y - frond_interpolate (self->before, FROND_CURVE_POINTS, self->place));
}

static gboolean
press_key (Curves *self, guint key)
{
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    self->place = CLAMP (self->place + (key == GDK_KEY_Left ? -0.0625 : 0.0625), 0, 1);
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
  {
    memcpy (self->before, get_values (self), sizeof self->before);
    bend (self, key == GDK_KEY_Up ? KEY_STEP : -KEY_STEP);
  }
  else
    return FALSE;
  gtk_widget_queue_draw (self->plot);
  return TRUE;
}

static gboolean
handle (GtkWidget *plot, GdkEvent *event, Curves *self)
{
  FrondDocument *document = self->editor->document;
  if (event->type == GDK_BUTTON_PRESS && event->button.button == GDK_BUTTON_PRIMARY)
  {
    gtk_widget_grab_focus (plot);
    frond_document_hold (document);
    self->dragging = TRUE;
    memcpy (self->before, get_values (self), sizeof self->before);
    drag_to (self, event->button.x, event->button.y);
  }
  else if (event->type == GDK_MOTION_NOTIFY && self->dragging)
    drag_to (self, event->motion.x, event->motion.y);
  else if ((event->type == GDK_BUTTON_RELEASE || event->type == GDK_GRAB_BROKEN) && self->dragging)
  {
    self->dragging = FALSE;
    frond_document_release (document, TRUE);
  }
  else
    return event->type == GDK_KEY_PRESS && press_key (self, event->key.keyval);
  return TRUE;
}

static void
reset (Curves *self)
{
  frond_field_reset (get_field (self), self->editor->document->now.scene);
  frond_document_commit (self->editor->document, NULL);
}

static void
refresh (GtkWidget *plot, FrondEditor *editor)
{
  gtk_widget_queue_draw (plot);
}

GtkWidget *
frond_curves_new (FrondEditor *editor, const char *prefix)
{
  GtkWidget *column = frond_column_new ();
  Curves *self = g_new (Curves, 1);
  *self = (Curves) { editor, gtk_combo_box_text_new (), gtk_drawing_area_new (), .place = 0.5 };
  g_object_set_data_full (G_OBJECT (column), "curves", self, g_free);
  for (const FrondField *field = frond_scene_fields; field->key; field++)
    if (field->type == FROND_FIELD_CURVE && g_str_has_prefix (field->key, prefix))
      gtk_combo_box_text_append (GTK_COMBO_BOX_TEXT (self->menu), field->key, _ (field->label));
  gtk_combo_box_set_active (GTK_COMBO_BOX (self->menu), 0);
  g_signal_connect_object (self->menu, "changed", G_CALLBACK (gtk_widget_queue_draw), self->plot,
                           G_CONNECT_SWAPPED);
  frond_describe (self->menu, _ ("Channel"), _ ("The curve to edit"));
  frond_add (column, frond_row_new (_ ("Channel"), self->menu));

  gtk_widget_set_size_request (self->plot, -1, HEIGHT);
  gtk_widget_set_can_focus (self->plot, TRUE);
  gtk_widget_add_events (self->plot, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK
                                         | GDK_BUTTON1_MOTION_MASK | GDK_KEY_PRESS_MASK);
  g_signal_connect (self->plot, "draw", G_CALLBACK (draw), self);
  g_signal_connect (self->plot, "event", G_CALLBACK (handle), self);
  frond_editor_watch (editor, self->plot, refresh);
  frond_add (column, frond_describe (self->plot, _ ("Curve"),
                                     _ ("Drag the curve, or bend it with the arrow keys")));

  GtkWidget *button = gtk_button_new_with_label (_ ("Reset Curve"));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (reset), self);
  frond_add (column,
             frond_describe (button, _ ("Reset Curve"), _ ("Let this curve change nothing")));
  return column;
}
