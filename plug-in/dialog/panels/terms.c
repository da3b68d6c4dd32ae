#include "dialog/panels/terms.h"

#include "dialog/widgets/controls.h"
#include "search/dice.h"

#define DIE_SIDE 16

static FrondMap *
lead_of (const FrondDocument *document)
{
  return &document->now.scene->maps[frond_document_get_lead (document)];
}

/* The binding's data is the term's place, and its index the parameter, or -1 for the weight. */
static double *
find_number (const FrondBinding *binding, const FrondDocument *document)
{
  const FrondMap *map = lead_of (document);
  const guint place = GPOINTER_TO_UINT (binding->data);
  if (place >= map->n_terms)
    return NULL;
  return binding->index < 0 ? &map->terms[place].weight
                            : &map->terms[place].parameters[binding->index];
}

static void
get_number (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  const double *number = find_number (binding, document);
  values[0] = number ? *number : 0;
}

static void
set_number (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  double *number = find_number (binding, document);
  if (number)
    *number = values[0];
}

static void
get_degrees (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  get_number (binding, document, values);
  values[0] = FROND_DEGREES (values[0]);
}

static void
set_degrees (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  set_number (binding, document, &(double) { FROND_RADIANS (values[0]) });
}

static void
get_swing (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  const FrondTerm *term = lead_of (document)->terms + GPOINTER_TO_UINT (binding->data);
  values[0] = find_number (binding, document) ? frond_term_get_swing (term, binding->index) : 0;
}

static void
set_swing (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  if (find_number (binding, document))
    frond_term_set_swing (lead_of (document)->terms + GPOINTER_TO_UINT (binding->data),
                          binding->index, values[0]);
}

/* Under the control of a number, while the map has a weighting field. */
static void
add_swing (GtkWidget *column, FrondEditor *editor, FrondBinding binding)
{
  if (lead_of (editor->document)->field.kind == FROND_NOISE_NONE)
    return;
  binding.label = _ ("Swing");
  binding.help = _ ("How strongly the weighting field varies the number above");
  binding.get = get_swing;
  binding.set = set_swing;
  gtk_widget_set_margin_start (frond_add (column, frond_slider_new (editor, binding, -1, 1, 3)),
                               40);
}

static FrondTerm *
term_of (GtkWidget *item, const FrondEditor *editor)
{
  return &lead_of (editor->document)
              ->terms[GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (item), "place"))];
}

static void
remove_term (GtkWidget *button, FrondEditor *editor)
{
  FrondMap *map = lead_of (editor->document);
  frond_map_remove_term (map, term_of (button, editor));
  if (map->n_terms == 0)
    frond_map_ensure_term (map, FROND_VARIATION_LINEAR);
  frond_document_commit (editor->document, NULL);
}

static void
raise_term (GtkWidget *button, FrondEditor *editor)
{
  FrondTerm *term = term_of (button, editor), moved = *term;
  term[0] = term[-1];
  term[-1] = moved;
  frond_document_commit (editor->document, NULL);
}

static void
change_form (GtkWidget *button, FrondEditor *editor)
{
  FrondTerm *term = term_of (button, editor);
  term->form = term->form >= FROND_FORM_POST ? FROND_FORM_OWN : term->form + 1;
  term->combining = FROND_COMBINING_OWN;
  frond_document_commit (editor->document, NULL);
}

static void
roll_term (GtkWidget *button, FrondEditor *editor)
{
  frond_term_roll (term_of (button, editor), g_random_int ());
  frond_document_commit (editor->document, NULL);
}

/* GIMP's icon themes have no die. */
static gboolean
draw_die (GtkWidget *icon, cairo_t *cr)
{
  GtkStyleContext *style = gtk_widget_get_style_context (icon);
  GdkRGBA color;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &color);
  gdk_cairo_set_source_rgba (cr, &color);
  cairo_translate (cr, floor (gtk_widget_get_allocated_width (icon) / 2.0),
                   floor (gtk_widget_get_allocated_height (icon) / 2.0));
  for (int k = 0; k < 4; k++)
    cairo_arc (cr, k == 0 || k == 3 ? 4 : -4, k < 2 ? 4 : -4, 3, k * G_PI / 2, (k + 1) * G_PI / 2);
  for (int x = -1; x <= 1; x++)
    for (int y = -1; y <= 1; y++)
      if (ABS (x) == ABS (y))
      {
        cairo_new_sub_path (cr);
        cairo_arc (cr, 3.5 * x, 3.5 * y, 1.5, 0, 2 * G_PI);
      }
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_fill (cr);
  return FALSE;
}

static GtkWidget *
make_die (void)
{
  GtkWidget *icon = gtk_image_new ();
  gtk_widget_set_size_request (icon, DIE_SIDE, DIE_SIDE);
  g_signal_connect (icon, "draw", G_CALLBACK (draw_die), NULL);
  return icon;
}

/* Without an @icon it shows a die. */
static void
add_button (GtkWidget *row, FrondEditor *editor, guint place, const char *icon, const char *help,
            void (*act) (GtkWidget *button, FrondEditor *editor))
{
  GtkWidget *button = frond_add (row, gtk_button_new ());
  gtk_container_add (GTK_CONTAINER (button),
                     icon ? gtk_image_new_from_icon_name (icon, GTK_ICON_SIZE_MENU) : make_die ());
  gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
  g_object_set_data (G_OBJECT (button), "place", GUINT_TO_POINTER (place));
  g_signal_connect (frond_describe (button, help, help), "clicked", G_CALLBACK (act), editor);
}

/* Writes a whole number without decimals, and one that the decimals would hide with an exponent. */
static gboolean
show_number (GtkSpinButton *spin, gpointer is_whole)
{
  const double value = gtk_spin_button_get_value (spin);
  const gboolean tiny = value != 0 && fabs (value) < pow (0.1, gtk_spin_button_get_digits (spin));
  if (!tiny && !(value == floor (value) && (is_whole || fabs (value) >= 1e4)))
    return FALSE;
  g_autofree char *text = g_strdup_printf (tiny ? "%.3g" : "%.0f", value);
  if (!g_str_equal (text, gtk_entry_get_text (GTK_ENTRY (spin))))
    gtk_entry_set_text (GTK_ENTRY (spin), text);
  return TRUE;
}

/* A check box could not show any other value, which a file may hold. */
static gboolean
is_switch (const FrondTerm *term, int index)
{
  return frond_variations[term->kind].parameters[index].type == FROND_PARAMETER_SWITCH
         && (term->parameters[index] == 0 || term->parameters[index] == 1);
}

/* The range and the steps are for dragging. Any number can be shown and typed, as files hold any.
 */
static GtkWidget *
make_control (FrondEditor *editor, FrondBinding binding, const FrondTerm *term)
{
  const FrondParameter *parameter = &frond_variations[term->kind].parameters[binding.index];
  const gboolean is_angle = parameter->type == FROND_PARAMETER_ANGLE;
  /* An underscore would be taken for a mnemonic. */
  g_autofree char *label =
      g_strdelimit (g_strconcat (parameter->name, is_angle ? " (°)" : "", NULL), "_", ' ');
  binding.label = g_intern_string (label);
  binding.help = _ ("A parameter of the variation");
  if (is_switch (term, binding.index))
    return frond_switch_new (editor, binding);

  const double unit = is_angle ? FROND_DEGREES (1.0) : 1;
  const double low = unit * parameter->min, high = unit * parameter->max;
  g_autofree char *help =
      g_strdup_printf (_ ("From %.9g to %.9g. A number beyond that can be typed"), low, high);
  binding.help = g_intern_string (help);
  binding.get = is_angle ? get_degrees : get_number;
  binding.set = is_angle ? set_degrees : set_number;
  const int digits = is_angle ? 2 : (int) CLAMP (ceil (3 - log10 (high - low)), 3, 6);
  GtkWidget *slider = frond_slider_new (editor, binding, low, high, digits);
  const gboolean is_whole = frond_parameter_is_whole (parameter);
  gtk_spin_button_set_numeric (GTK_SPIN_BUTTON (slider), FALSE);
  g_signal_connect (slider, "output", G_CALLBACK (show_number), GINT_TO_POINTER (is_whole));
  show_number (GTK_SPIN_BUTTON (slider), GINT_TO_POINTER (is_whole));
  if (is_whole)
  {
    gtk_spin_button_set_increments (GTK_SPIN_BUTTON (slider), 1, 1);
    gimp_spin_scale_set_constrain_drag (GIMP_SPIN_SCALE (slider), TRUE);
  }
  return slider;
}

static void
add_term (GtkWidget *column, FrondEditor *editor, guint place)
{
  const FrondTerm *term = &lead_of (editor->document)->terms[place];
  const FrondVariation *variation = &frond_variations[term->kind];
  g_autofree char *name = frond_term_get_name (term);
  FrondBinding binding = { g_intern_string (name),
                           _ ("The variation's weight"),
                           -FROND_FAR,
                           FROND_FAR,
                           .get = get_number,
                           .set = set_number,
                           .data = GUINT_TO_POINTER (place),
                           .index = -1 };
  GtkWidget *row = frond_add (column, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2));
  gtk_box_pack_start (GTK_BOX (row), frond_slider_new (editor, binding, -2, 2, 3), TRUE, TRUE, 0);
  if (variation->parameters[0].name)
    add_button (row, editor, place, NULL, _ ("Roll the dice for the parameters"), roll_term);
  if (place > 0)
    add_button (row, editor, place, "go-up", _ ("Move the variation up"), raise_term);
  if (variation->stage == FROND_VARIATION_SUM)
    add_button (row, editor, place, "view-refresh",
                _ ("Apply the variation before the others, after them, or with them"), change_form);
  add_button (row, editor, place, "edit-delete", _ ("Remove the variation"), remove_term);
  add_swing (column, editor, binding);

  for (binding.index = 0; variation->parameters[binding.index].name; binding.index++)
  {
    const FrondParameter *parameter = &variation->parameters[binding.index];
    gtk_widget_set_margin_start (frond_add (column, make_control (editor, binding, term)), 20);
    if (parameter->type != FROND_PARAMETER_SWITCH)
      add_swing (column, editor, binding);
  }
}

static void
build_terms (GtkWidget *column, FrondEditor *editor)
{
  const FrondMap *map = lead_of (editor->document);
  for (guint i = 0; i < map->n_terms; i++)
    add_term (column, editor, i);
}

static char *
describe_terms (const FrondDocument *document)
{
  GString *text = g_string_new (lead_of (document)->field.kind == FROND_NOISE_NONE ? "" : "field ");
  for (guint i = 0; i < lead_of (document)->n_terms; i++)
  {
    const FrondTerm *term = &lead_of (document)->terms[i];
    g_string_append_printf (text, " %d %d ", term->kind, term->form);
    for (int k = 0; frond_variations[term->kind].parameters[k].name; k++)
      g_string_append_c (text, is_switch (term, k) ? 's' : 'n');
  }
  return g_string_free (text, FALSE);
}

GtkWidget *
frond_terms_new (FrondEditor *editor)
{
  return frond_changing_column_new (editor, describe_terms, build_terms);
}
