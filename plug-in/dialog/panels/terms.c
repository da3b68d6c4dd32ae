#include "dialog/panels/terms.h"

#include "dialog/widgets/controls.h"

#define MAX_XAOS_ROWS 64

static FrondMap *
lead_of (const FrondDocument *document)
{
  return &document->now.scene->maps[frond_document_get_lead (document)];
}

/* The binding's data is the variation, and its index the parameter, or -1 for the weight. */
static double *
find_number (const FrondBinding *binding, const FrondDocument *document)
{
  FrondTerm *term = frond_map_find_term (
      lead_of (document), (int) ((const FrondVariation *) binding->data - frond_variations));
  return !term ? NULL : binding->index < 0 ? &term->weight : &term->parameters[binding->index];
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
remove_term (GtkWidget *button, FrondEditor *editor)
{
  FrondMap *map = lead_of (editor->document);
  frond_map_remove_term (map, GPOINTER_TO_INT (g_object_get_data (G_OBJECT (button), "kind")));
  if (map->n_terms == 0)
    frond_map_ensure_term (map, FROND_VARIATION_LINEAR);
  frond_document_commit (editor->document, NULL);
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
add_term (GtkWidget *column, FrondEditor *editor, int kind)
{
  const FrondVariation *variation = &frond_variations[kind];
  FrondBinding binding = { variation->name,   _ ("The variation's weight"),
                           -FROND_FAR,        FROND_FAR,
                           .get = get_number, .set = set_number,
                           .data = variation, .index = -1 };
  GtkWidget *row = frond_add (column, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2));
  gtk_box_pack_start (GTK_BOX (row), frond_slider_new (editor, binding, -2, 2, 3), TRUE, TRUE, 0);
  GtkWidget *button =
      frond_add (row, gtk_button_new_from_icon_name ("edit-delete", GTK_ICON_SIZE_MENU));
  gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
  g_object_set_data (G_OBJECT (button), "kind", GINT_TO_POINTER (kind));
  g_signal_connect (frond_describe (button, _ ("Remove the variation"), _ ("Remove the variation")),
                    "clicked", G_CALLBACK (remove_term), editor);

  for (binding.index = 0; variation->parameters[binding.index].name; binding.index++)
  {
    const FrondParameter *parameter = &variation->parameters[binding.index];
    gtk_widget_set_margin_start (frond_add (column, make_control (editor, binding, parameter)), 20);
  }
}

static void
build_terms (GtkWidget *column, FrondEditor *editor)
{
  const FrondMap *map = lead_of (editor->document);
  for (guint i = 0; i < map->n_terms; i++)
    add_term (column, editor, map->terms[i].kind);
}

static char *
describe_terms (const FrondDocument *document)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < lead_of (document)->n_terms; i++)
    g_string_append_printf (text, "%d ", lead_of (document)->terms[i].kind);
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
