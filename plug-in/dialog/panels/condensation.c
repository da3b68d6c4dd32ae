#include "dialog/panels/condensation.h"

#include "dialog/panels/picture.h"
#include "dialog/widgets/controls.h"
#include "search/placement.h"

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
is_picture (const FrondDocument *document)
{
  return source_of (document) == FROND_SOURCE_INPUT;
}

static gboolean
is_shape (const FrondDocument *document)
{
  return is_on (document) && !is_picture (document);
}

static gboolean
is_opaque (const FrondDocument *document)
{
  return frond_scene_is_opaque (document->now.scene);
}

static gboolean
is_light (const FrondDocument *document)
{
  return !is_opaque (document);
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

static gboolean
place (FrondEditor *editor, GError **error)
{
  FrondState *now = &editor->document->now;
  if (!frond_place_source (now->scene, frond_editor_get_input (editor), error))
    return FALSE;
  now->follow = TRUE;
  return TRUE;
}

/* A picture is best seen in its own colours, if the maps allow that. */
static void
set_source (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondEditor *editor = (FrondEditor *) binding->data;
  FrondScene *scene = document->now.scene;
  const gboolean was_opaque = frond_scene_is_opaque (scene);
  if (values[0] != FROND_SOURCE_INPUT)
  {
    scene->condensation.strength = is_picture (document) ? 1 : scene->condensation.strength;
    scene->condensation.source = (FrondSource) values[0];
    return;
  }
  const FrondMotif motif = scene->picture;
  if (frond_scene_steals_colors (scene))
    scene->coloring = FROND_COLORING_BLEND;
  scene->condensation.combine = was_opaque ? scene->condensation.combine : FROND_COMBINE_ADD;
  frond_scene_use_picture (scene);
  scene->picture = motif;
  frond_picture_provide (editor);
  if (!was_opaque)
    place (editor, NULL);
}

static void
get_combine (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = document->now.scene->condensation.combine;
}

static void
set_combine (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  if (is_light (document) && values[0] != FROND_COMBINE_ADD)
    place ((FrondEditor *) binding->data, NULL);
  document->now.scene->condensation.combine = (FrondCombine) values[0];
}

static void
find_place (FrondEditor *editor)
{
  g_autoptr (GError) error = NULL;
  if (place (editor, &error))
    frond_document_commit (editor->document, NULL);
  else
    frond_editor_say (editor, GTK_MESSAGE_ERROR, error->message);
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
  frond_show_when (
      editor,
      frond_add_button (section, editor, _ ("Find a Good Place"),
                        _ ("Move and size the source so that it and its copies show well"),
                        find_place),
      is_opaque);
}

GtkWidget *
frond_panel_condensation_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new (), *settings = frond_column_new ();
  FrondBinding source = frond_bind_field ("condensation.source");
  source.get = get_source;
  source.set = set_source;
  source.data = editor;
  frond_add (panel, frond_choice_new (editor, source));
  GtkWidget *about =
      g_object_new (GTK_TYPE_LABEL, "label",
                    _ ("Choose a source to surround the fractal with ever smaller copies of a "
                       "shape or a picture: a glow, a texture, a tree of leaves."),
                    "wrap", TRUE, "xalign", 0.0, "max-width-chars", 20, "margin-top", 6, NULL);
  frond_add (panel, frond_show_when (editor, about, is_off));

  frond_add (settings, frond_show_when (editor, frond_picture_chooser_new (editor), is_picture));
  FrondBinding combine = frond_bind_field ("condensation.combine");
  combine.get = get_combine;
  combine.set = set_combine;
  combine.data = editor;
  frond_add (settings, frond_choice_new (editor, combine));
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
  GtkWidget *shadow = frond_add (settings, frond_column_new ());
  frond_add (shadow, frond_slider_new (editor, frond_bind_field ("condensation.shadow"), 0, 1, 2));
  frond_add (shadow, frond_slider_new (editor, frond_bind_field ("condensation.shadow_size"), 0.01,
                                       0.5, 2));
  frond_show_when (editor, shadow, is_opaque);
  GtkWidget *adding = frond_add (settings, frond_column_new ());
  GtkWidget *light = frond_add_section (adding, _ ("Light"));
  GtkWidget *strength = frond_add (
      light, frond_slider_new (editor, frond_bind_field ("condensation.strength"), 0, 4, 2));
  gimp_spin_scale_set_gamma (GIMP_SPIN_SCALE (strength), 2);
  add_gain (light, editor);
  frond_show_when (editor, adding, is_light);
  add_placement (frond_add_section (settings, _ ("Place")), editor);
  frond_add (panel, frond_show_when (editor, settings, is_on));
  return panel;
}
