#include "dialog/panels/condensation.h"

#include "dialog/widgets/controls.h"

/* Everything happens within a few hundredths of 1, so the slider runs as 1 + FINE sinh (t). */
#define FINE 0.01

static FrondSource
source_of (const FrondDocument *document)
{
  return document->now.scene->condensation.source;
}

static gboolean
is_off (const FrondDocument *document)
{
  return source_of (document) == FROND_SOURCE_NONE;
}

static gboolean
is_on (const FrondDocument *document)
{
  return !is_off (document);
}

static gboolean
is_layer (const FrondDocument *document)
{
  return source_of (document) == FROND_SOURCE_INPUT;
}

static gboolean
is_shape (const FrondDocument *document)
{
  return is_on (document) && !is_layer (document);
}

static gboolean
is_ring (const FrondDocument *document)
{
  return source_of (document) == FROND_SOURCE_RING;
}

static void
get_source (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = source_of (document);
}

static void
set_source (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondCondensation *condensation = &document->now.scene->condensation;
  if (values[0] != FROND_SOURCE_INPUT)
  {
    condensation->strength = is_layer (document) ? 1 : condensation->strength;
    condensation->source = (FrondSource) values[0];
    return;
  }
  frond_scene_use_picture (document->now.scene);
  if (!frond_output_get_picture (&document->now.output))
    gimp_int_combo_box_get_active ((GimpIntComboBox *) binding->data,
                                   &document->now.output.picture_id);
}

static void
choose_layer (GimpIntComboBox *combo, FrondEditor *editor)
{
  if (is_layer (editor->document)
      && gimp_int_combo_box_get_active (combo, &editor->document->now.output.picture_id))
    frond_document_commit (editor->document, NULL);
}

static void
show_layer (GtkWidget *combo, FrondEditor *editor)
{
  int shown = -1, id = editor->document->now.output.picture_id;
  gimp_int_combo_box_get_active (GIMP_INT_COMBO_BOX (combo), &shown);
  if (shown == id || (id < 0 && !is_layer (editor->document)))
    return;
  g_signal_handlers_block_by_func (combo, choose_layer, editor);
  if (!gimp_int_combo_box_set_active (GIMP_INT_COMBO_BOX (combo), id))
    gtk_combo_box_set_active (GTK_COMBO_BOX (combo), -1);
  g_signal_handlers_unblock_by_func (combo, choose_layer, editor);
}

static GtkWidget *
make_layers (FrondEditor *editor)
{
  GtkWidget *combo = gimp_layer_combo_box_new (NULL, NULL, NULL);
  g_object_set (combo, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  gtk_widget_set_size_request (combo, 100, -1);
  if (editor->request->drawable)
    gimp_int_combo_box_set_active (GIMP_INT_COMBO_BOX (combo),
                                   gimp_item_get_id (GIMP_ITEM (editor->request->drawable)));
  g_signal_connect (combo, "changed", G_CALLBACK (choose_layer), editor);
  frond_editor_watch (editor, combo, show_layer);
  return frond_describe (combo, _ ("Source layer"),
                         _ ("The layer that the maps copy, from any open image"));
}

static void
get_gain (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = asinh ((document->now.scene->condensation.gain - 1) / FINE);
}

static void
set_gain (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  document->now.scene->condensation.gain =
      MAX (round (1e4 * (1 + FINE * sinh (values[0]))) / 1e4, 0);
}

static void
add_gain (GtkWidget *section, FrondEditor *editor)
{
  FrondBinding gain = frond_bind_field ("condensation.gain");
  frond_add (section, frond_row_new (gain.label, frond_spin_new (editor, gain, 0.001, 4)));
  FrondBinding slider = { _ ("Gain slider"),  gain.help,       asinh (-1 / FINE),
                          asinh (0.3 / FINE), .get = get_gain, .set = set_gain };
  frond_add (section, frond_scale_new (editor, slider, 0));
}

static void
center_source (GtkWidget *button, FrondEditor *editor)
{
  FrondCondensation *condensation = &editor->document->now.scene->condensation;
  condensation->center = (FrondPoint) { FROND_AUTO, FROND_AUTO };
  condensation->radius = FROND_AUTO;
  frond_document_commit (editor->document, NULL);
}

static void
add_placement (GtkWidget *section, FrondEditor *editor)
{
  frond_add (
      section,
      frond_row_new (_ ("Radius"),
                     frond_spin_new (editor, frond_bind_field ("condensation.radius"), 0.02, 4)));
  frond_add (section,
             frond_slider_new (editor, frond_bind_field ("condensation.rotation"), -180, 180, 1));
  GtkWidget *button =
      frond_add (section, gtk_button_new_with_mnemonic (_ ("C_enter on the Fractal")));
  gtk_widget_set_tooltip_text (button, _ ("Let the source follow the fractal's place and size. To "
                                          "move it, drag the C on the canvas"));
  g_signal_connect (button, "clicked", G_CALLBACK (center_source), editor);
}

GtkWidget *
frond_panel_condensation_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new (), *settings = frond_column_new (),
            *layers = make_layers (editor);
  FrondBinding source = frond_bind_field ("condensation.source");
  source.get = get_source;
  source.set = set_source;
  source.data = layers;
  frond_add (panel, frond_choice_new (editor, source));
  GtkWidget *about =
      g_object_new (GTK_TYPE_LABEL, "label",
                    _ ("Choose a source to surround the fractal with ever smaller copies of a "
                       "shape or a layer: a glow, nested discs, a texture."),
                    "wrap", TRUE, "xalign", 0.0, "max-width-chars", 20, "margin-top", 6, NULL);
  frond_add (panel, frond_show_when (editor, about, is_off));

  frond_add (settings, frond_show_when (editor, frond_row_new (_ ("Layer"), layers), is_layer));
  frond_add (settings,
             frond_show_when (editor,
                              frond_color_new (editor, frond_bind_field ("condensation.inner")),
                              is_shape));
  frond_add (settings,
             frond_show_when (editor,
                              frond_color_new (editor, frond_bind_field ("condensation.outer")),
                              is_shape));
  frond_add (settings,
             frond_show_when (
                 editor,
                 frond_slider_new (editor, frond_bind_field ("condensation.thickness"), 0.01, 1, 2),
                 is_ring));
  GtkWidget *light = frond_add_section (settings, _ ("Light"));
  GtkWidget *strength = frond_add (
      light, frond_slider_new (editor, frond_bind_field ("condensation.strength"), 0, 4, 2));
  gimp_spin_scale_set_gamma (GIMP_SPIN_SCALE (strength), 2);
  add_gain (light, editor);
  add_placement (frond_add_section (settings, _ ("Place")), editor);
  frond_add (panel, frond_show_when (editor, settings, is_on));
  return panel;
}
