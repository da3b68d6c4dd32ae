#include "dialog/panels/output.h"

#include "dialog/panels/devices.h"
#include "dialog/widgets/controls.h"
#include "image/filter.h"

static void
get_choice (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = G_STRUCT_MEMBER (int, &document->now.output, binding->index);
}

static void
set_choice (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondState *now = &document->now;
  G_STRUCT_MEMBER (int, &now->output, binding->index) = (int) values[0];
  if (now->output.target == FROND_TARGET_FILTER)
    now->output.time = 0;
  /* In the editor, condensation is always the scene's own, so that it can be shaped. */
  if (now->output.background == FROND_BACKGROUND_CONDENSATION)
  {
    now->output.background = FROND_BACKGROUND_AUTO;
    if (now->scene->condensation.source == FROND_SOURCE_NONE)
      now->scene->condensation.source = FROND_SOURCE_DISC;
  }
}

static GtkWidget *
make_choice (FrondEditor *editor, const char *name)
{
  const FrondOutputChoice *choice = frond_output_choice_find (name);
  return frond_choice_new (editor,
                           (FrondBinding) { _ (choice->label), _ (choice->help),
                                            .choices = choice->choices, .get = get_choice,
                                            .set = set_choice, .index = (int) choice->offset });
}

static void
get_color (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  memcpy (values, document->now.output.background_color, 3 * sizeof *values);
}

static void
set_color (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  memcpy (document->now.output.background_color, values, 3 * sizeof *values);
}

static gboolean
has_color (const FrondDocument *document)
{
  return document->now.output.background == FROND_BACKGROUND_COLOR;
}

static gboolean
has_own_background (const FrondDocument *document)
{
  return document->now.output.background == FROND_BACKGROUND_AUTO;
}

static gboolean
has_gradient (const FrondDocument *document)
{
  return document->now.scene->gradient.kind != FROND_GRADIENT_NONE;
}

static gboolean
has_gradient_center (const FrondDocument *document)
{
  return document->now.scene->gradient.kind == FROND_GRADIENT_CENTER;
}

static void
add_own_background (GtkWidget *panel, FrondEditor *editor)
{
  static const char *const corners[] = { "gradient.top_left", "gradient.top_right",
                                         "gradient.bottom_left", "gradient.bottom_right" };
  GtkWidget *column = frond_add (panel, frond_column_new ());
  frond_add (column, frond_switch_new (editor, frond_bind_field ("transparent")));
  frond_add (column, frond_choice_new (editor, frond_bind_field ("gradient.kind")));
  for (gsize i = 0; i < G_N_ELEMENTS (corners); i++)
    frond_add (column,
               frond_show_when (editor, frond_color_new (editor, frond_bind_field (corners[i])),
                                has_gradient));
  frond_add (column, frond_show_when (
                         editor, frond_color_new (editor, frond_bind_field ("gradient.center")),
                         has_gradient_center));
  frond_show_when (editor, column, has_own_background);
}

static void
get_quality (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = frond_choose_quality (document->now.scene, document->now.output.quality);
}

static void
set_quality (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  /* In the scene, so that it does not carry over to the next one that is opened. */
  document->now.scene->quality = values[0];
  document->now.output.quality = 0;
}

static void
get_time (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = document->now.output.time;
}

static void
set_time (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  /* The time takes the place of the quality, which in the output would be a hidden limit. */
  FrondState *now = &document->now;
  if (now->output.quality > 0)
    now->scene->quality = MAX (now->output.quality, 1);
  now->output.quality = 0;
  now->output.time = values[0];
}

static gboolean
goes_by_quality (const FrondDocument *document)
{
  return document->now.output.time == 0 || document->now.output.quality > 0;
}

static gboolean
wants_pixels (const FrondDocument *document)
{
  return document->now.output.target != FROND_TARGET_FILTER;
}

static gboolean
may_use_gpu (const FrondDocument *document)
{
  return wants_pixels (document) && document->now.output.backend != FROND_BACKEND_CPU;
}

static void
add_effort (GtkWidget *section, FrondEditor *editor)
{
  FrondBinding time = { _ ("Time"),
                        _ ("Seconds to draw for, in place of a quality; 0 means no time"),
                        0,
                        FROND_MAX_TIME,
                        .get = get_time,
                        .set = set_time };
  FrondBinding quality = { _ ("Quality"),
                           _ ("Samples per pixel: more is smoother and slower"),
                           1,
                           FROND_MAX_QUALITY,
                           .get = get_quality,
                           .set = set_quality };
  GtkWidget *row = frond_row_new (time.label, frond_spin_new (editor, time, 1, 1));
  frond_add (section, frond_show_when (editor, row, wants_pixels));
  GtkWidget *slider = frond_slider_new (editor, quality, 1, 2000, 0);
  gimp_spin_scale_set_gamma (GIMP_SPIN_SCALE (slider), 3);
  frond_add (section, frond_show_when (editor, slider, goes_by_quality));
}

static void
take_pixels (FrondEditor *editor)
{
  editor->document->now.output.target = FROND_TARGET_NEW_LAYER;
  frond_document_commit (editor->document, NULL);
}

static gboolean
wants_filter (const FrondDocument *document)
{
  return document->now.output.target == FROND_TARGET_FILTER;
}

static void
offer_pixels (GtkWidget *panel, FrondEditor *editor)
{
  g_autoptr (GError) error = NULL;
  if (frond_filter_check (editor->request->drawable, &error))
    return;
  GtkWidget *offer = frond_add (panel, frond_column_new ());
  g_autofree char *text = g_strdup_printf (_ ("Cannot draw this: %s"), error->message);
  frond_add (offer, frond_paragraph_new (text));
  frond_add_button (offer, editor, _ ("Draw Pixels Instead"), _ ("Draw on a new layer"),
                    take_pixels);
  frond_show_when (editor, offer, wants_filter);
}

GtkWidget *
frond_panel_output_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new ();
  frond_add (panel, make_choice (editor, "target"));
  offer_pixels (panel, editor);
  frond_add (panel, make_choice (editor, "blend"));
  frond_add (panel, make_choice (editor, "background"));
  FrondBinding color = { _ ("Background color"), _ ("The color behind the fractal"),
                         .get = get_color, .set = set_color };
  frond_add (panel, frond_show_when (editor, frond_color_new (editor, color), has_color));
  add_own_background (panel, editor);

  GtkWidget *section = frond_add_section (panel, _ ("Rendering"));
  add_effort (section, editor);
  frond_add (section, make_choice (editor, "backend"));
  frond_add (section, frond_show_when (editor, frond_device_menu_new (editor), may_use_gpu));
  frond_add (section, make_choice (editor, "engine"));
  FrondBinding numbers[] = {
    frond_bind_output (offsetof (FrondOutput, seed), _ ("Seed"), _ ("The chaos game's random seed"),
                       0, G_MAXUINT32),
    frond_bind_output (
        offsetof (FrondOutput, memory), _ ("Memory"),
        _ ("The most memory that Frond uses, in MiB; a larger picture is drawn in strips"),
        FROND_LEAST_MEMORY, FROND_MOST_MEMORY),
  };
  for (int i = 0; i < 2; i++)
    frond_add (section, frond_row_new (numbers[i].label,
                                       frond_spin_new (editor, numbers[i], i ? 256 : 1, 0)));
  return panel;
}
