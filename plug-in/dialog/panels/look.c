#include "dialog/panels/look.h"

#include "dialog/panels/palette.h"
#include "dialog/panels/picture.h"
#include "dialog/panels/space.h"
#include "dialog/panels/wallpaper.h"
#include "dialog/widgets/controls.h"
#include "dialog/widgets/curves.h"
#include "search/meter.h"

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

static gboolean
has_flame_tone (const FrondDocument *document)
{
  return has_density (document) && document->now.scene->tone.density == FROND_DENSITY_FLAME;
}

static gboolean
has_round_filter (const FrondDocument *document)
{
  return document->now.scene->tone.filter_footprint != FROND_FOOTPRINT_SQUARE;
}

static gboolean
has_adaptive_filter (const FrondDocument *document)
{
  return document->now.scene->tone.filter_footprint == FROND_FOOTPRINT_ADAPTIVE;
}

static gboolean
has_no_estimator (const FrondDocument *document)
{
  return document->now.scene->tone.estimator_radius == 0;
}

static gboolean
has_glow (const FrondDocument *document)
{
  return document->now.scene->tone.glow > 0;
}

static gboolean
has_escape (const FrondDocument *document)
{
  return has_no_condensation (document) && document->now.scene->mode == FROND_MODE_ESCAPE;
}

static gboolean
has_coloring (const FrondDocument *document)
{
  return !has_escape (document) && !frond_scene_is_opaque (document->now.scene);
}

static gboolean
has_exposure (const FrondDocument *document)
{
  return !frond_scene_is_opaque (document->now.scene);
}

static gboolean
steals_colors (const FrondDocument *document)
{
  return frond_scene_steals_colors (document->now.scene);
}

static gboolean
can_have_palette (const FrondDocument *document)
{
  return has_coloring (document) || has_escape (document);
}

static gboolean
has_palette (const FrondDocument *document)
{
  return (document->now.scene->coloring == FROND_COLORING_PALETTE && has_coloring (document))
         || has_escape (document);
}

/* The densities need quite different gammas, so a change starts each from a sound one. */
static void
set_density (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondScene *scene = document->now.scene;
  if (values[0] == FROND_DENSITY_FLAME)
  {
    frond_scene_use_flame_tone (scene);
    scene->tone.brightness = frond_survey_get_brightness (&document->survey);
    return;
  }
  if (scene->tone.density == FROND_DENSITY_FLAME)
    scene->tone.gamma = 1;
  scene->tone.density = (FrondDensity) values[0];
}

static void
get_coloring (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = document->now.scene->coloring;
}

static void
set_coloring (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  document->now.scene->coloring = (FrondColoring) values[0];
  if (has_palette (document))
    frond_scene_use_palette (document->now.scene);
  frond_picture_provide ((FrondEditor *) binding->data);
}

static GtkWidget *
add_slider (GtkWidget *column, FrondEditor *editor, const char *key, double low, double high,
            int digits)
{
  return frond_add (column, frond_slider_new (editor, frond_bind_field (key), low, high, digits));
}

static void
add_footprint (GtkWidget *section, FrondEditor *editor)
{
  GtkWidget *column = frond_add (section, frond_column_new ());
  frond_add (column, frond_choice_new (editor, frond_bind_field ("tone.filter_footprint")));
  frond_show_when (editor, add_slider (column, editor, "tone.alpha_filter", 0, 3, 2),
                   has_round_filter);
  frond_show_when (editor, add_slider (column, editor, "tone.sparse_level", 0, 0.5, 3),
                   has_adaptive_filter);
  frond_show_when (editor, add_slider (column, editor, "tone.edge_level", 0, 8, 2),
                   has_adaptive_filter);
  frond_show_when (editor, column, has_no_estimator);
}

static void
add_grading (GtkWidget *section, FrondEditor *editor)
{
  add_slider (section, editor, "tone.saturation", -1, 1, 2);
  frond_add (section, frond_switch_new (editor, frond_bind_field ("curves.background")));

  GtkWidget *flame = frond_add (section, frond_column_new ());
  add_slider (flame, editor, "tone.contrast", 0.1, 5, 3);
  add_slider (flame, editor, "tone.faint_light", -10, 10, 2);
  add_slider (flame, editor, "tone.white_level", 0.2, 3, 2);
  const char *labels[] = { _ ("Red balance"), _ ("Green balance"), _ ("Blue balance") };
  for (int c = 0; c < 3; c++)
  {
    FrondBinding binding = frond_bind_item ("tone.balance", c);
    binding.label = labels[c];
    frond_add (flame, frond_slider_new (editor, binding, 0, 3, 2));
  }
  add_slider (flame, editor, "tone.cover", 0, 2, 2);
  add_slider (flame, editor, "tone.overscan", 0, 10, 0);
  frond_add (flame, frond_switch_new (editor, frond_bind_field ("palette_rounded")));
  frond_add (frond_add_expander (flame, _ ("Channel mixer")),
             frond_curves_new (editor, "mixer.", _ ("Curve")));
  frond_show_when (editor, flame, has_flame_tone);
}

static void
expose (FrondEditor *editor)
{
  FrondDocument *document = editor->document;
  g_autoptr (GError) error = NULL;
  /* The end of a morph has its own tone, which the panel does not show. */
  FrondScene alone = *document->now.scene;
  alone.morph = NULL;
  if (!frond_scene_expose (&alone, document->aspect, frond_editor_get_input (editor), &error))
  {
    g_autofree char *text = g_strdup_printf (_ ("Cannot draw this: %s"), error->message);
    frond_editor_say (editor, GTK_MESSAGE_ERROR, text);
    return;
  }
  document->now.scene->tone = alone.tone;
  frond_document_commit (document, NULL);
}

static void
add_exposure (GtkWidget *section, FrondEditor *editor)
{
  GtkWidget *column = frond_add (section, frond_column_new ());
  GtkWidget *row = frond_add (column, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  gtk_box_set_child_packing (GTK_BOX (row), add_slider (row, editor, "tone.exposure", -5, 5, 2),
                             TRUE, TRUE, 0, GTK_PACK_START);
  const char *help = _ ("Set the brightness from a small render");
  frond_describe (frond_add_button (row, editor, _ ("Auto"), help, expose), _ ("Auto Exposure"),
                  help);
  GtkWidget *brightness = add_slider (column, editor, "tone.brightness", 0, 100, 2);
  gimp_spin_scale_set_gamma (GIMP_SPIN_SCALE (brightness), 2);
  frond_show_when (editor, brightness, has_flame_tone);
  add_slider (column, editor, "tone.gamma", 0.3, 6, 2);
  frond_show_when (editor, column, has_exposure);
}

static void
add_tone (GtkWidget *section, FrondEditor *editor)
{
  FrondBinding density = frond_bind_field ("tone.density");
  density.set = set_density;
  frond_add (section, frond_show_when (editor, frond_choice_new (editor, density), has_density));
  add_exposure (section, editor);
  frond_add (section, frond_curves_new (editor, "curves.", _ ("Tone curve")));
  add_slider (section, editor, "tone.glow", 0, 2, 2);
  frond_show_when (editor, add_slider (section, editor, "tone.glow_radius", 0.001, 0.1, 3),
                   has_glow);

  GtkWidget *flame = frond_add (section, frond_column_new ());
  add_slider (flame, editor, "tone.vibrancy", 0, 1, 2);
  add_slider (flame, editor, "tone.highlight_power", -1, 3, 2);
  GtkWidget *filters = frond_add_expander (flame, _ ("Smoothing"));
  add_slider (filters, editor, "tone.gamma_threshold", 0, 0.2, 3);
  add_slider (filters, editor, "tone.estimator_radius", 0, 20, 1);
  add_slider (filters, editor, "tone.estimator_minimum", 0, 5, 1);
  add_slider (filters, editor, "tone.estimator_curve", 0.1, 1, 2);
  add_slider (filters, editor, "tone.supersample", 1, 4, 0);
  add_slider (filters, editor, "tone.filter", 0, 3, 2);
  frond_add (filters, frond_choice_new (editor, frond_bind_field ("tone.filter_shape")));
  add_footprint (filters, editor);
  frond_show_when (editor, flame, has_flame_tone);
  add_grading (frond_add_expander (section, _ ("Color grading")), editor);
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
get_zoom (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = log10 (frond_box_size (document->survey.frame)
                     / MIN (document->view.width, document->view.height));
}

static void
set_zoom (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  double old = 0;
  get_zoom (binding, document, &old);
  frond_document_pin (document);
  document->now.follow = FALSE;
  document->now.scene->view.width *= pow (10, old - values[0]);
  document->now.scene->view.height *= pow (10, old - values[0]);
}

static void
add_view (GtkWidget *section, FrondEditor *editor)
{
  frond_add (section, frond_switch_new (
                          editor, (FrondBinding) { _ ("_Keep the fractal in view"),
                                                   _ ("Frame the fractal again when an edit takes "
                                                      "it out of the layer, or makes it small"),
                                                   .get = get_follow, .set = set_follow }));
  add_slider (section, editor, "view.rotation", -180, 180, 1);
  frond_add (section, frond_switch_new (editor, frond_bind_field ("view.flip")));
  FrondBinding zoom = { _ ("Zoom"),
                        _ ("In powers of ten. Ctrl and the wheel zoom about the pointer"),
                        -20,
                        20,
                        .get = get_zoom,
                        .set = set_zoom };
  frond_add (section, frond_slider_new (editor, zoom, -1, 12, 3));
  for (int i = 0; i < 2; i++)
  {
    FrondBinding binding = frond_bind_field ("view.center");
    binding.index = i;
    binding.label = i ? _ ("Center Y") : _ ("Center X");
    frond_add (section, frond_row_new (binding.label, frond_spin_new (editor, binding, 0.05, 5)));
  }
  for (int i = 0; i < 2; i++)
  {
    FrondBinding binding = frond_bind_item ("view.shift", i);
    binding.label = i ? _ ("Shift Y") : _ ("Shift X");
    frond_add (section, frond_slider_new (editor, binding, -1, 1, 2));
  }
}

GtkWidget *
frond_panel_look_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new ();
  frond_add (panel, frond_show_when (editor, frond_choice_new (editor, frond_bind_field ("mode")),
                                     has_no_condensation));
  add_slider (panel, editor, "symmetry", -12, 12, 0);
  frond_add_wallpaper (panel, editor);
  FrondBinding coloring = frond_bind_field ("coloring");
  coloring.get = get_coloring;
  coloring.set = set_coloring;
  coloring.data = editor;
  frond_add (panel, frond_show_when (editor, frond_choice_new (editor, coloring), has_coloring));
  GtkWidget *stealing = frond_add (panel, frond_column_new ());
  frond_add (stealing, frond_picture_chooser_new (editor));
  add_slider (stealing, editor, "stealing.size", 0.01, 1, 2);
  frond_show_when (editor, stealing, steals_colors);
  GtkWidget *escape = frond_add (panel, frond_column_new ());
  add_slider (escape, editor, "escape.depth", 1, 64, 0);
  add_slider (escape, editor, "escape.cycles", 0.5, 10, 2);
  add_slider (escape, editor, "escape.radius", 0.1, 20, 3);
  frond_add (escape, frond_switch_new (editor, frond_bind_field ("escape.banded")));
  frond_show_when (editor, escape, has_escape);
  frond_add (panel, frond_show_when (editor, frond_palette_section_new (editor), can_have_palette));

  add_tone (frond_add_section (panel, _ ("Tone")), editor);
  add_view (frond_add_expander (panel, _ ("Place in the la_yer")), editor);
  frond_add_camera (frond_add_expander (panel, _ ("_3D camera")), editor);
  frond_add_copies (frond_add_expander (panel, _ ("Post symmetry and antialiasing")), editor);
  return panel;
}
