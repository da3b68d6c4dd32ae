#include "dialog/widgets/controls.h"

typedef struct
{
  FrondBinding binding;
  FrondEditor *editor;
  gboolean refreshing;
} Control;

static Control *
control_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), "control");
}

static void
refresh (GtkWidget *widget, FrondEditor *editor)
{
  Control *control = control_of (widget);
  double values[3] = { 0 };
  control->binding.get (&control->binding, editor->document, values);
  control->refreshing = TRUE;
  if (GTK_IS_SPIN_BUTTON (widget))
    gtk_adjustment_set_value (gtk_spin_button_get_adjustment (GTK_SPIN_BUTTON (widget)),
                              fabs (values[0]) < 1e-13 ? 0 : values[0]);
  else if (GTK_IS_RANGE (widget))
    gtk_range_set_value (GTK_RANGE (widget), values[0]);
  else if (GTK_IS_COMBO_BOX (widget))
    gtk_combo_box_set_active (GTK_COMBO_BOX (widget), (int) values[0]);
  else if (GTK_IS_TOGGLE_BUTTON (widget))
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (widget), values[0] != 0);
  else
  {
    g_autoptr (GObject) color = G_OBJECT (gegl_color_new (NULL));
    gegl_color_set_pixel (GEGL_COLOR (color), babl_format ("R'G'B' double"), values);
    gimp_color_button_set_color (GIMP_COLOR_BUTTON (widget), GEGL_COLOR (color));
  }
  control->refreshing = FALSE;
}

/* Returns how many values there are. */
static int
read_widget (GtkWidget *widget, double *values, double *precision)
{
  if (GTK_IS_SPIN_BUTTON (widget))
  {
    values[0] = gtk_spin_button_get_value (GTK_SPIN_BUTTON (widget));
    *precision = 0.501 * pow (0.1, gtk_spin_button_get_digits (GTK_SPIN_BUTTON (widget)));
  }
  else if (GTK_IS_RANGE (widget))
    values[0] = gtk_range_get_value (GTK_RANGE (widget));
  else if (GTK_IS_COMBO_BOX (widget))
    values[0] = MAX (gtk_combo_box_get_active (GTK_COMBO_BOX (widget)), 0);
  else if (GTK_IS_TOGGLE_BUTTON (widget))
    values[0] = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (widget));
  else
  {
    g_autoptr (GObject) color = G_OBJECT (gimp_color_button_get_color (GIMP_COLOR_BUTTON (widget)));
    gegl_color_get_pixel (GEGL_COLOR (color), babl_format ("R'G'B' double"), values);
    for (int c = 0; c < 3; c++)
      values[c] = round (1e4 * CLAMP (values[c], 0, 1)) / 1e4;
    *precision = 1e-4;
    return 3;
  }
  return 1;
}

static void
edit (GtkWidget *widget)
{
  Control *control = control_of (widget);
  FrondDocument *document = control->editor->document;
  if (control->refreshing)
    return;
  /* A widget reports its own rounding of a value as a change, when it loses the focus. */
  double values[3] = { 0 }, old[3] = { 0 }, precision = 0;
  gboolean changed = FALSE;
  control->binding.get (&control->binding, document, old);
  for (int i = read_widget (widget, values, &precision); i-- > 0;)
    changed |= fabs (values[i] - old[i]) > precision;
  if (!changed)
    return;
  control->binding.set (&control->binding, document, values);
  frond_document_commit (
      document, GTK_IS_COMBO_BOX (widget) || GTK_IS_TOGGLE_BUTTON (widget) ? NULL : control);
}

/* From press to release is one gesture. */
static gboolean
before_event (GtkWidget *widget, GdkEvent *event, FrondDocument *document)
{
  if (event->type == GDK_BUTTON_PRESS && event->button.button == GDK_BUTTON_PRIMARY)
    frond_document_hold (document);
  return FALSE;
}

static void
after_event (GtkWidget *widget, GdkEvent *event, FrondDocument *document)
{
  if (event->type == GDK_BUTTON_RELEASE || event->type == GDK_GRAB_BROKEN)
    frond_document_release (document, TRUE);
}

static GtkWidget *
bind (FrondEditor *editor, GtkWidget *widget, FrondBinding binding, const char *signal)
{
  g_object_set_data_full (G_OBJECT (widget), "control",
                          g_memdup2 (&(Control) { binding, editor }, sizeof (Control)), g_free);
  frond_editor_watch (editor, widget, refresh);
  g_signal_connect (widget, signal, G_CALLBACK (edit), NULL);
  if (GTK_IS_SPIN_BUTTON (widget) || GTK_IS_RANGE (widget))
  {
    g_signal_connect (widget, "event", G_CALLBACK (before_event), editor->document);
    g_signal_connect (widget, "event-after", G_CALLBACK (after_event), editor->document);
  }
  return frond_describe (widget, binding.label, binding.help);
}

static GtkAdjustment *
make_adjustment (const FrondBinding *binding, double step)
{
  return gtk_adjustment_new (CLAMP (0, binding->min, binding->max), binding->min, binding->max,
                             step, 10 * step, 0);
}

GtkWidget *
frond_slider_new (FrondEditor *editor, FrondBinding binding, double low, double high, int digits)
{
  double step = MAX (pow (10, floor (log10 ((high - low) / 50))), pow (0.1, digits));
  /* An underscore in a variation's name is not a mnemonic. */
  g_autofree char *label = g_strdelimit (g_strdup (binding.label), "_", ' ');
  binding.label = g_intern_string (label);
  GtkWidget *slider = gimp_spin_scale_new (make_adjustment (&binding, step), label, digits);
  gimp_spin_scale_set_scale_limits (GIMP_SPIN_SCALE (slider), low, high);
  gtk_entry_set_width_chars (GTK_ENTRY (slider), 7);
  gtk_entry_set_max_width_chars (GTK_ENTRY (slider), 7);
  return bind (editor, slider, binding, "value-changed");
}

GtkWidget *
frond_spin_new (FrondEditor *editor, FrondBinding binding, double step, int digits)
{
  GtkWidget *spin = gimp_spin_button_new (make_adjustment (&binding, step), 0, (guint) digits);
  g_object_set (spin, "width-chars", 6, "max-width-chars", 6, "hexpand", TRUE, "xalign", 1.0, NULL);
  return bind (editor, spin, binding, "value-changed");
}

GtkWidget *
frond_scale_new (FrondEditor *editor, FrondBinding binding, double mark)
{
  GtkWidget *scale = gtk_scale_new (GTK_ORIENTATION_HORIZONTAL,
                                    make_adjustment (&binding, (binding.max - binding.min) / 100));
  g_object_set (scale, "draw-value", FALSE, "round-digits", -1, "has-origin", FALSE, NULL);
  gtk_scale_add_mark (GTK_SCALE (scale), mark, GTK_POS_BOTTOM, NULL);
  return bind (editor, scale, binding, "value-changed");
}

GtkWidget *
frond_switch_new (FrondEditor *editor, FrondBinding binding)
{
  return bind (editor, gtk_check_button_new_with_mnemonic (binding.label), binding, "toggled");
}

GtkWidget *
frond_choice_new (FrondEditor *editor, FrondBinding binding)
{
  GtkWidget *combo = g_object_new (GIMP_TYPE_INT_COMBO_BOX, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  for (int i = 0; binding.choices[i].name; i++)
    gimp_int_combo_box_append (GIMP_INT_COMBO_BOX (combo), GIMP_INT_STORE_VALUE, i,
                               GIMP_INT_STORE_LABEL, _ (binding.choices[i].label), -1);
  return frond_row_new (binding.label, bind (editor, combo, binding, "changed"));
}

GtkWidget *
frond_color_new (FrondEditor *editor, FrondBinding binding)
{
  g_autoptr (GObject) black = G_OBJECT (gegl_color_new ("black"));
  GtkWidget *button =
      gimp_color_button_new (binding.label, 60, 18, GEGL_COLOR (black), GIMP_COLOR_AREA_FLAT);
  gimp_color_button_set_update (GIMP_COLOR_BUTTON (button), TRUE);
  return frond_row_new (binding.label, bind (editor, button, binding, "color-changed"));
}
