/* Mode, colouring, tone and the fractal's place in the layer. */
#include "dialog/panels.h"

static gboolean
has_no_condensation (const FrondDocument *document)
{
  return document->now.scene->condensation.source == FROND_SOURCE_NONE;
}

static gboolean
has_density (const FrondDocument *document)
{
  return has_no_condensation (document) && document->now.scene->mode == FROND_MODE_MEASURE;
}

static void
get_follow (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = document->now.follow;
}

static void
set_follow (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  document->now.follow = values[0] != 0;
  if (document->now.follow)
    frond_view_unpin (&document->now.scene->view);
  else
    frond_document_pin (document);
}

static void
add_view (GtkWidget *section, FrondEditor *editor)
{
  frond_add (section, frond_switch_new (
                          editor, (FrondBinding) { _ ("_Keep the fractal in view"),
                                                   _ ("Frame the fractal again when an edit takes "
                                                      "it out of the layer, or makes it small"),
                                                   .get = get_follow, .set = set_follow }));
  frond_add (section, frond_slider_new (editor, frond_bind_field ("view.rotation"), -180, 180, 1));
  frond_add (section,
             frond_row_new (_ ("Width"),
                            frond_spin_new (editor, frond_bind_field ("view.width"), 0.05, 5)));
  for (int i = 0; i < 2; i++)
  {
    FrondBinding binding = frond_bind_field ("view.center");
    binding.index = i;
    binding.label = i ? _ ("Center Y") : _ ("Center X");
    frond_add (section, frond_row_new (binding.label, frond_spin_new (editor, binding, 0.05, 5)));
  }
}

GtkWidget *
frond_panel_look_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new ();
  frond_add (panel, frond_show_when (editor, frond_choice_new (editor, frond_bind_field ("mode")),
                                     has_no_condensation));
  frond_add (panel, frond_choice_new (editor, frond_bind_field ("coloring")));

  GtkWidget *tone = frond_add_section (panel, _ ("Tone"));
  frond_add (tone,
             frond_show_when (editor, frond_choice_new (editor, frond_bind_field ("tone.density")),
                              has_density));
  frond_add (tone, frond_slider_new (editor, frond_bind_field ("tone.exposure"), -5, 5, 2));
  frond_add (tone, frond_slider_new (editor, frond_bind_field ("tone.gamma"), 0.3, 5, 2));

  add_view (frond_add_section (panel, _ ("Place in the layer")), editor);
  return panel;
}
