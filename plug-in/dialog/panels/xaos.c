#include "dialog/panels/xaos.h"

#include "dialog/panels/xaos-matrix.h"
#include "dialog/widgets/controls.h"

#define STEP 0.1
#define PIXELS_PER_STEP 5

/* The cursor's row is that of the lead map. */
typedef struct
{
  FrondEditor *editor;
  FrondXaosMatrix matrix;
  GtkWidget *area, *bars[2], *slider;
  double drawn_value; /* of the cursor's cell */
  gboolean dragging;
  double pressed_y, pressed_value;
} Xaos;

static FrondMap *
get_from (const Xaos *xaos)
{
  return &xaos->editor->document->now.scene
              ->maps[frond_xaos_matrix_get_map (&xaos->matrix, xaos->matrix.row)];
}

static guint
get_to (const Xaos *xaos)
{
  return frond_xaos_matrix_get_map (&xaos->matrix, xaos->matrix.column);
}

static double
get_value (const Xaos *xaos)
{
  return xaos->matrix.maps->len > 0 ? frond_map_get_xaos (get_from (xaos), get_to (xaos)) : 1;
}

static void
set_value (Xaos *xaos, double value, gconstpointer key)
{
  frond_map_set_xaos (get_from (xaos), get_to (xaos), MAX (round (value * 1e6) / 1e6, 0));
  frond_document_commit (xaos->editor->document, key);
}

static void
get_bound (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = get_value (binding->data);
}

static void
set_bound (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  frond_map_set_xaos (get_from (binding->data), get_to (binding->data), values[0]);
}

static void
show_cursor (Xaos *xaos)
{
  const FrondXaosMatrix *matrix = &xaos->matrix;
  gtk_adjustment_clamp_page (matrix->x, matrix->column, matrix->column + 1);
  gtk_adjustment_clamp_page (matrix->y, matrix->row, matrix->row + 1);
}

static void
move_cursor (Xaos *xaos, int row, int column)
{
  const int last = (int) xaos->matrix.maps->len - 1;
  xaos->matrix.column = CLAMP (column, 0, last);
  frond_document_select (xaos->editor->document,
                         frond_xaos_matrix_get_map (&xaos->matrix, CLAMP (row, 0, last)), FALSE);
  frond_document_commit (xaos->editor->document, NULL);
  show_cursor (xaos);
}

static void
refresh (GtkWidget *area, FrondEditor *editor)
{
  Xaos *xaos = g_object_get_data (G_OBJECT (area), "xaos");
  FrondXaosMatrix *matrix = &xaos->matrix;
  const FrondScene *scene = editor->document->now.scene;
  const int old_row = matrix->row;
  g_array_set_size (matrix->maps, 0);
  for (guint i = 0; scene->n_maps <= FROND_MAX_XAOS_MAPS && i < scene->n_maps; i++)
    if (!scene->maps[i].final)
    {
      if (i == frond_document_get_lead (editor->document))
        matrix->row = (int) matrix->maps->len;
      g_array_append_val (matrix->maps, i);
    }
  const guint count = matrix->maps->len;
  matrix->row = MIN (matrix->row, MAX ((int) count - 1, 0));
  matrix->column = MIN (matrix->column, MAX ((int) count - 1, 0));
  gtk_widget_set_size_request (area, -1, frond_xaos_matrix_get_height (count));
  frond_xaos_matrix_lay_out (matrix, gtk_widget_get_allocated_width (area));
  for (int k = 0; k < 2; k++)
    gtk_widget_set_visible (xaos->bars[k], frond_xaos_matrix_scrolls (count));
  if (matrix->row != old_row)
    show_cursor (xaos);
  /* A drag on the canvas has no time to spare. */
  if (!editor->document->held || get_value (xaos) != xaos->drawn_value)
    gtk_widget_queue_draw (area);
  xaos->drawn_value = get_value (xaos);
}

static void
label_slider (GtkWidget *slider, FrondEditor *editor)
{
  const Xaos *xaos = g_object_get_data (G_OBJECT (slider), "xaos");
  if (xaos->matrix.maps->len == 0)
    return;
  g_autofree char *label = g_strdup_printf (
      _ ("From map %u to map %u"), frond_xaos_matrix_get_map (&xaos->matrix, xaos->matrix.row) + 1,
      get_to (xaos) + 1);
  if (g_strcmp0 (label, gimp_spin_scale_get_label (GIMP_SPIN_SCALE (slider))) == 0)
    return;
  gimp_spin_scale_set_label (GIMP_SPIN_SCALE (slider), label);
  atk_object_set_name (gtk_widget_get_accessible (slider), label);
}

static gboolean
draw (GtkWidget *area, cairo_t *cr, Xaos *xaos)
{
  frond_xaos_matrix_draw (&xaos->matrix, xaos->editor->document->now.scene, area, cr);
  return FALSE;
}

static void
resize (GtkWidget *area, GdkRectangle *size, Xaos *xaos)
{
  frond_xaos_matrix_lay_out (&xaos->matrix, size->width);
}

/* The pointer and the keys */

static gboolean
end_drag (Xaos *xaos)
{
  if (xaos->dragging)
    frond_document_release (xaos->editor->document, TRUE);
  xaos->dragging = FALSE;
  return FALSE;
}

static gboolean
press (GtkWidget *area, GdkEventButton *event, Xaos *xaos)
{
  int row = 0, column = 0;
  if (event->button != GDK_BUTTON_PRIMARY
      || !frond_xaos_matrix_find (&xaos->matrix, (FrondPoint) { event->x, event->y }, &row,
                                  &column))
    return FALSE;
  end_drag (xaos);
  gtk_widget_grab_focus (area);
  move_cursor (xaos, row, column);
  if (event->type == GDK_2BUTTON_PRESS)
    set_value (xaos, get_value (xaos) == 0, NULL);
  else
  {
    xaos->dragging = TRUE;
    xaos->pressed_y = event->y_root;
    xaos->pressed_value = get_value (xaos);
    frond_document_hold (xaos->editor->document);
  }
  return TRUE;
}

static gboolean
move (GtkWidget *area, GdkEventMotion *event, Xaos *xaos)
{
  if (!xaos->dragging)
    return FALSE;
  const double steps = trunc ((xaos->pressed_y - event->y_root) / PIXELS_PER_STEP);
  if (steps != 0 || get_value (xaos) != xaos->pressed_value)
    set_value (xaos, xaos->pressed_value + STEP * steps, NULL);
  return TRUE;
}

static gboolean
scroll (GtkWidget *area, GdkEventScroll *event, Xaos *xaos)
{
  const GdkScrollDirection way = event->direction;
  const gboolean sideways =
      way == GDK_SCROLL_LEFT || way == GDK_SCROLL_RIGHT || event->state & GDK_SHIFT_MASK;
  GtkAdjustment *adjustment = sideways ? xaos->matrix.x : xaos->matrix.y;
  const double old = gtk_adjustment_get_value (adjustment);
  gtk_adjustment_set_value (adjustment,
                            old + (way == GDK_SCROLL_UP || way == GDK_SCROLL_LEFT ? -2 : 2));
  /* At its ends the panel scrolls instead. */
  return gtk_adjustment_get_value (adjustment) != old;
}

static gboolean
press_key (GtkWidget *area, GdkEventKey *event, Xaos *xaos)
{
  const guint key = event->keyval;
  const gunichar typed = gdk_keyval_to_unicode (key);
  const int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  const int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  if (xaos->dragging && key == GDK_KEY_Escape)
  {
    xaos->dragging = FALSE;
    frond_document_release (xaos->editor->document, FALSE);
    return TRUE;
  }
  if (xaos->dragging || frond_primary_key_is_held (event->state) || event->state & GDK_MOD1_MASK)
    return xaos->dragging;
  if (across || down)
    move_cursor (xaos, xaos->matrix.row + down, xaos->matrix.column + across);
  else if (typed >= '0' && typed <= '9')
    set_value (xaos, typed - '0', NULL);
  else if (typed == '+' || typed == '=' || typed == '-')
    set_value (xaos, get_value (xaos) + (typed == '-' ? -STEP : STEP), xaos);
  else if (typed == ' ')
    set_value (xaos, get_value (xaos) == 0, NULL);
  /* These would otherwise delete the map. */
  else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
    set_value (xaos, 0, NULL);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    gtk_widget_grab_focus (xaos->slider);
  else
    return FALSE;
  return TRUE;
}

/* The widgets */

static void
xaos_free (gpointer data)
{
  Xaos *xaos = data;
  g_array_unref (xaos->matrix.maps);
  g_object_unref (xaos->matrix.x);
  g_object_unref (xaos->matrix.y);
  g_free (xaos);
}

static GtkWidget *
make_area (Xaos *xaos)
{
  GtkWidget *area = g_object_new (GTK_TYPE_DRAWING_AREA, "can-focus", TRUE, "hexpand", TRUE, NULL);
  g_object_set_data (G_OBJECT (area), "xaos", xaos);
  gtk_widget_add_events (area, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK
                                   | GDK_BUTTON1_MOTION_MASK | GDK_SCROLL_MASK
                                   | GDK_KEY_PRESS_MASK);
  g_signal_connect (area, "draw", G_CALLBACK (draw), xaos);
  g_signal_connect (area, "size-allocate", G_CALLBACK (resize), xaos);
  g_signal_connect (area, "button-press-event", G_CALLBACK (press), xaos);
  g_signal_connect (area, "motion-notify-event", G_CALLBACK (move), xaos);
  g_signal_connect_swapped (area, "button-release-event", G_CALLBACK (end_drag), xaos);
  g_signal_connect_swapped (area, "grab-broken-event", G_CALLBACK (end_drag), xaos);
  g_signal_connect (area, "scroll-event", G_CALLBACK (scroll), xaos);
  g_signal_connect (area, "key-press-event", G_CALLBACK (press_key), xaos);
  return frond_describe (area, _ ("Xaos"),
                         _ ("Drag a cell up or down, or type a digit. A double click or Space "
                            "switches it off or on"));
}

static GtkWidget *
make_grid (Xaos *xaos)
{
  GtkWidget *grid = gtk_grid_new ();
  xaos->area = make_area (xaos);
  gtk_grid_attach (GTK_GRID (grid), xaos->area, 0, 0, 1, 1);
  for (int k = 0; k < 2; k++)
  {
    GtkAdjustment *adjustment = k ? xaos->matrix.y : xaos->matrix.x;
    xaos->bars[k] =
        gtk_scrollbar_new (k ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, adjustment);
    g_object_set (xaos->bars[k], "no-show-all", TRUE, k ? "margin-top" : "margin-start",
                  FROND_XAOS_HEADER, NULL);
    gtk_grid_attach (GTK_GRID (grid), xaos->bars[k], k, !k, 1, 1);
    g_signal_connect_object (adjustment, "value-changed", G_CALLBACK (gtk_widget_queue_draw),
                             xaos->area, G_CONNECT_SWAPPED);
  }
  frond_editor_watch (xaos->editor, xaos->area, refresh);
  return grid;
}

static gboolean
can_have_xaos (const FrondDocument *document)
{
  const FrondScene *scene = document->now.scene;
  for (guint i = 0; scene->n_maps <= FROND_MAX_XAOS_MAPS && i < scene->n_maps; i++)
    if (!scene->maps[i].final)
      return TRUE;
  return FALSE;
}

GtkWidget *
frond_xaos_new (FrondEditor *editor)
{
  Xaos *xaos = g_new0 (Xaos, 1);
  xaos->editor = editor;
  xaos->matrix = (FrondXaosMatrix) {
    g_array_new (FALSE, FALSE, sizeof (guint)),
    .x = g_object_ref_sink (gtk_adjustment_new (0, 0, 0, 0, 0, 0)),
    .y = g_object_ref_sink (gtk_adjustment_new (0, 0, 0, 0, 0, 0)),
  };
  GtkWidget *column = frond_column_new ();
  g_object_set_data_full (G_OBJECT (column), "xaos", xaos, xaos_free);
  frond_add (column, frond_paragraph_new (
                         _ ("Xaos: how readily a point goes from a row's map to a column's.")));
  frond_add (column, make_grid (xaos));
  const FrondBinding binding = { _ ("Xaos"),
                                 _ ("Multiplies that map's weight, right after the selected one"),
                                 0,
                                 FROND_FAR,
                                 .get = get_bound,
                                 .set = set_bound,
                                 .data = xaos };
  xaos->slider = frond_add (column, frond_slider_new (editor, binding, 0, 4, 2));
  g_object_set_data (G_OBJECT (xaos->slider), "xaos", xaos);
  frond_editor_watch (editor, xaos->slider, label_slider);
  return frond_show_when (editor, column, can_have_xaos);
}
