#include "dialog/panels/terms.h"

#include "dialog/widgets/controls.h"

#define MAX_XAOS_ROWS 64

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
add_button (GtkWidget *row, FrondEditor *editor, guint place, const char *icon, const char *help,
            void (*act) (GtkWidget *button, FrondEditor *editor))
{
  GtkWidget *button = frond_add (row, gtk_button_new_from_icon_name (icon, GTK_ICON_SIZE_MENU));
  gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
  g_object_set_data (G_OBJECT (button), "place", GUINT_TO_POINTER (place));
  g_signal_connect (frond_describe (button, help, help), "clicked", G_CALLBACK (act), editor);
}

/* The range and the steps are for dragging. Any number can be shown and typed, as files hold any.
 */
static GtkWidget *
make_control (FrondEditor *editor, FrondBinding binding, const FrondParameter *parameter)
{
  binding.label = parameter->name;
  binding.help = parameter->type == FROND_PARAMETER_ANGLE
                     ? _ ("An angle of the variation, in radians")
                     : _ ("A parameter of the variation");
  if (parameter->type == FROND_PARAMETER_SWITCH)
  {
    /* An underscore would be taken for a mnemonic. */
    g_autofree char *label = g_strdelimit (g_strdup (parameter->name), "_", ' ');
    binding.label = g_intern_string (label);
    return frond_switch_new (editor, binding);
  }
  GtkWidget *slider = frond_slider_new (editor, binding, parameter->min, parameter->max, 3);
  if (frond_parameter_is_whole (parameter))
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
    gtk_widget_set_margin_start (frond_add (column, make_control (editor, binding, parameter)), 20);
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
    g_string_append_printf (text, "%d %d ", lead_of (document)->terms[i].kind,
                            lead_of (document)->terms[i].form);
  return g_string_free (text, FALSE);
}

GtkWidget *
frond_terms_new (FrondEditor *editor)
{
  return frond_changing_column_new (editor, describe_terms, build_terms);
}

static void
get_xaos (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = frond_map_get_xaos (lead_of (document), (guint) binding->index);
}

static void
set_xaos (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (document, i)); i++)
    frond_map_set_xaos (map, (guint) binding->index, values[0]);
}

static void
build_xaos (GtkWidget *column, FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  for (guint i = 0; i < MIN (scene->n_maps, MAX_XAOS_ROWS); i++)
  {
    g_autofree char *label = g_strdup_printf (_ ("Then map %u"), i + 1);
    FrondBinding binding = { g_intern_string (label),
                             _ ("Multiplies that map's weight, right after the selected one"),
                             0,
                             FROND_FAR,
                             .get = get_xaos,
                             .set = set_xaos,
                             .index = (int) i };
    if (!scene->maps[i].final)
      frond_add (column, frond_slider_new (editor, binding, 0, 4, 2));
  }
}

static char *
describe_xaos (const FrondDocument *document)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < MIN (document->now.scene->n_maps, MAX_XAOS_ROWS); i++)
    g_string_append_c (text, document->now.scene->maps[i].final ? 'f' : 'm');
  return g_string_free (text, FALSE);
}

GtkWidget *
frond_xaos_new (FrondEditor *editor)
{
  return frond_changing_column_new (editor, describe_xaos, build_xaos);
}
