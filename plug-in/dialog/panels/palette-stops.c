#include "dialog/panels/palette-stops.h"

#include "dialog/model/mixing.h"
#include "dialog/widgets/controls.h"
#include "dialog/widgets/ribbon.h"

#define LAST (FROND_PALETTE_SIZE - 1.0)
#define KEY_STEP 4

typedef struct
{
  FrondDocument *document;
  GtkWidget *ribbon;
  FrondStops stops; /* as last shown. Fitting them takes a moment, so that waits while hidden */
  int chosen;
  gboolean dragging;
  double grip; /* from the pointer to the stop that it drags */
} Stops;

static FrondStops *
get_stops (Stops *self)
{
  if (gtk_widget_get_mapped (self->ribbon))
    self->stops = frond_mixing_get_stops (frond_mixing_get (self->document));
  self->chosen = CLAMP (self->chosen, 0, self->stops.count - 1);
  return &self->stops;
}

static void
commit (Stops *self, gconstpointer key)
{
  frond_mixing_set_stops (frond_mixing_get (self->document), &self->stops);
  frond_document_commit (self->document, key);
}

/* The colour button follows the document, so a new choice is announced like an edit. */
static void
choose (Stops *self, int index)
{
  self->chosen = index;
  frond_document_commit (self->document, NULL);
}

static void
add_at (Stops *self, int place)
{
  const int index = frond_stops_add (get_stops (self), place);
  if (index < 0)
  {
    gtk_widget_error_bell (self->ribbon);
    return;
  }
  self->chosen = index;
  commit (self, NULL);
}

static void
add_stop (Stops *self)
{
  const FrondStops *stops = get_stops (self);
  const int low = MIN (self->chosen, stops->count - 2);
  add_at (self, (stops->at[low].place + stops->at[low + 1].place) / 2);
}

static void
remove_stop (Stops *self)
{
  FrondStops *stops = get_stops (self);
  frond_stops_remove (stops, self->chosen);
  commit (self, NULL);
}

static void
move_to (Stops *self, int place)
{
  FrondStops *stops = get_stops (self);
  const int old = stops->at[self->chosen].place;
  frond_stops_move (stops, self->chosen, place);
  if (stops->at[self->chosen].place != old)
    commit (self, self);
}

static gboolean
draw (GtkWidget *ribbon, cairo_t *cr, Stops *self)
{
  const FrondStops *stops = get_stops (self);
  frond_ribbon_draw (ribbon, cr, self->document->now.scene);
  for (int i = 0; i <= stops->count; i++)
  {
    /* The chosen one comes again, on top. */
    const FrondStop *stop = &stops->at[i < stops->count ? i : self->chosen];
    frond_ribbon_draw_pointer (ribbon, cr, stop->place / LAST, stop->color, NULL,
                               i == stops->count);
  }
  if (gtk_widget_has_visible_focus (ribbon))
    gtk_render_focus (gtk_widget_get_style_context (ribbon), cr, 0, 0,
                      gtk_widget_get_allocated_width (ribbon),
                      gtk_widget_get_allocated_height (ribbon));
  return TRUE;
}

static int
find_place (const Stops *self, double x)
{
  return (int) round (LAST * frond_ribbon_get_place (self->ribbon, x));
}

static void
press (Stops *self, double x, guint button)
{
  const FrondStops *stops = get_stops (self);
  int nearest = -1;
  double grip = FROND_POINTER_REACH;
  for (int i = 0; i < stops->count; i++)
  {
    const double away = frond_ribbon_get_x (self->ribbon, stops->at[i].place / LAST) - x;
    nearest = fabs (away) < fabs (grip) ? i : nearest;
    grip = nearest == i ? away : grip;
  }
  gtk_widget_grab_focus (self->ribbon);
  if (nearest >= 0)
    choose (self, nearest);
  if (nearest >= 0 && button == GDK_BUTTON_SECONDARY)
    remove_stop (self);
  if (button != GDK_BUTTON_PRIMARY)
    return;
  frond_document_hold (self->document);
  if (nearest < 0)
    add_at (self, find_place (self, x));
  self->dragging = TRUE;
  self->grip = frond_ribbon_get_x (self->ribbon, self->stops.at[self->chosen].place / LAST) - x;
}

static gboolean
press_key (Stops *self, guint key, guint state)
{
  const int step = key == GDK_KEY_Left ? -1 : key == GDK_KEY_Right;
  const FrondStops *stops = get_stops (self);
  if (step && (state & GDK_SHIFT_MASK))
    move_to (self, stops->at[self->chosen].place + KEY_STEP * step);
  else if (step)
    choose (self, CLAMP (self->chosen + step, 0, stops->count - 1));
  else if (key == GDK_KEY_Insert || key == GDK_KEY_plus || key == GDK_KEY_KP_Add)
    add_stop (self);
  else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
    remove_stop (self);
  else
    return FALSE;
  return TRUE;
}

static gboolean
handle (GtkWidget *ribbon, GdkEvent *event, Stops *self)
{
  if (event->type == GDK_BUTTON_PRESS && !self->dragging)
    press (self, event->button.x, event->button.button);
  else if (event->type == GDK_MOTION_NOTIFY && self->dragging)
    move_to (self, find_place (self, event->motion.x + self->grip));
  else if ((event->type == GDK_BUTTON_RELEASE || event->type == GDK_GRAB_BROKEN) && self->dragging)
  {
    self->dragging = FALSE;
    frond_document_release (self->document, TRUE);
  }
  else
    return event->type == GDK_KEY_PRESS && press_key (self, event->key.keyval, event->key.state);
  return TRUE;
}

static void
get_color (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  Stops *self = (Stops *) binding->data;
  const FrondStops *stops = get_stops (self);
  memcpy (values, stops->at[self->chosen].color, sizeof stops->at->color);
}

static void
set_color (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  Stops *self = (Stops *) binding->data;
  /* The colour's own dialog can outlast the ribbon's being shown. */
  self->stops = frond_mixing_get_stops (frond_mixing_get (document));
  self->chosen = MIN (self->chosen, self->stops.count - 1);
  memcpy (self->stops.at[self->chosen].color, values, sizeof self->stops.at->color);
  frond_mixing_set_stops (frond_mixing_get (document), &self->stops);
}

static void
redraw (GtkWidget *ribbon, FrondEditor *editor)
{
  gtk_widget_queue_draw (ribbon);
}

/* Brings the colour button up to date. */
static void
appear (Stops *self)
{
  g_signal_emit_by_name (self->document, "changed");
}

static void
add_button (GtkWidget *row, const char *icon, const char *name, void (*func) (Stops *self),
            Stops *self)
{
  GtkWidget *button = gtk_button_new_from_icon_name (icon, GTK_ICON_SIZE_BUTTON);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (func), self);
  frond_add (row, frond_describe (button, name, name));
}

GtkWidget *
frond_stops_editor_new (FrondEditor *editor)
{
  GtkWidget *column = frond_column_new (), *ribbon = frond_ribbon_new ();
  Stops *self = g_memdup2 (&(Stops) { editor->document, ribbon, { .count = 2 } }, sizeof *self);
  g_object_set_data_full (G_OBJECT (column), "stops", self, g_free);
  gtk_widget_set_can_focus (ribbon, TRUE);
  g_signal_connect (ribbon, "draw", G_CALLBACK (draw), self);
  g_signal_connect (ribbon, "event", G_CALLBACK (handle), self);
  g_signal_connect_data (ribbon, "map", G_CALLBACK (appear), self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  frond_editor_watch (editor, ribbon, redraw);
  frond_add (column, frond_describe (
                         ribbon, _ ("Color stops"),
                         _ ("Click to add a stop, and drag it. Keys: Left and Right choose one, "
                            "and with Shift move it; + adds and Delete removes")));
  GtkWidget *row = frond_add (
      column, frond_color_new (
                  editor, (FrondBinding) { _ ("Stop color"), _ ("The color of the chosen stop"),
                                           .get = get_color, .set = set_color, .data = self }));
  add_button (row, "list-add", _ ("Add a stop"), add_stop, self);
  add_button (row, "list-remove", _ ("Remove the stop"), remove_stop, self);
  return column;
}
