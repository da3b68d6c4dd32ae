#include "dialog/panels/space.h"

#include "dialog/widgets/commands.h"
#include "dialog/widgets/controls.h"

typedef struct
{
  const char *key;
  gboolean (*is_shown) (const FrondDocument *document); /* NULL for always */
  double low, high;                                     /* of a slider */
  int digits;
} Control;

static GtkWidget *
make_point (FrondEditor *editor, FrondBinding binding, const Control *control)
{
  GtkWidget *column = frond_column_new ();
  const char *label = binding.label;
  for (binding.index = 0; binding.index < 2; binding.index++)
  {
    g_autofree char *text = g_strconcat (label, binding.index ? " Y" : " X", NULL);
    binding.label = g_intern_string (text);
    frond_add (column,
               frond_slider_new (editor, binding, control->low, control->high, control->digits));
  }
  return column;
}

static GtkWidget *
make_control (FrondEditor *editor, const Control *control)
{
  const FrondBinding binding = frond_bind_field (control->key);
  const FrondField *field =
      g_str_has_prefix (control->key, "maps.")
          ? frond_field_find (frond_map_fields, strchr (control->key, '.') + 1)
          : frond_field_find (frond_scene_fields, control->key);
  switch (field->type)
  {
  case FROND_FIELD_CHOICE:
    return frond_choice_new (editor, binding);
  case FROND_FIELD_SWITCH:
    return frond_switch_new (editor, binding);
  case FROND_FIELD_COLOR:
    return frond_color_new (editor, binding);
  case FROND_FIELD_POINT:
    return make_point (editor, binding, control);
  default:
    return frond_slider_new (editor, binding, control->low, control->high, control->digits);
  }
}

static void
add_controls (GtkWidget *section, FrondEditor *editor, const Control *controls)
{
  for (const Control *control = controls; control->key; control++)
  {
    GtkWidget *widget = frond_add (section, make_control (editor, control));
    if (control->is_shown)
      frond_show_when (editor, widget, control->is_shown);
  }
}

static gboolean
has_blur (const FrondDocument *document)
{
  return document->now.scene->focus.blur > 0;
}

static gboolean
has_ball (const FrondDocument *document)
{
  return has_blur (document) && document->now.scene->focus.kind == FROND_FOCUS_BALL;
}

static gboolean
has_fog (const FrondDocument *document)
{
  return document->now.scene->fog.density > 0;
}

void
frond_add_camera (GtkWidget *section, FrondEditor *editor)
{
  static const Control controls[] = {
    { "camera.pitch", NULL, -180, 180, 1 },
    { "camera.yaw", NULL, -180, 180, 1 },
    { "camera.perspective", NULL, 0, 1, 3 },
    { "camera.z", NULL, -2, 2, 2 },
    { "camera.bank", NULL, -180, 180, 1 },
    { "camera.roll", NULL, -180, 180, 1 },
    { "camera.shift", NULL, -2, 2, 2 },
    { "camera.shift_z", NULL, -2, 2, 2 },
    { "camera.distance", NULL, 0.2, 4, 2 },
    { "focus.blur", NULL, 0, 0.3, 3 },
    { "focus.kind", has_blur },
    { "focus.z", has_blur, -2, 2, 2 },
    { "focus.center", has_ball, -2, 2, 2 },
    { "focus.radius", has_ball, 0, 2, 2 },
    { "focus.exponent", has_ball, 0.5, 4, 2 },
    { "focus.fill", has_blur, 0, 1, 2 },
    { "fog.density", NULL, 0, 5, 2 },
    { "fog.z", has_fog, -2, 2, 2 },
    { "fog.color", has_fog },
    { NULL },
  };
  frond_add (section, frond_action_button_new ("orbit", TRUE));
  add_controls (section, editor, controls);
}

static gboolean
has_copies (const FrondDocument *document)
{
  return document->now.scene->copies.kind != FROND_COPIES_NONE;
}

static gboolean
has_turns (const FrondDocument *document)
{
  return document->now.scene->copies.kind == FROND_COPIES_TURNS;
}

static gboolean
has_mirror (const FrondDocument *document)
{
  return has_copies (document) && !has_turns (document);
}

static gboolean
has_antialiasing (const FrondDocument *document)
{
  return document->now.scene->antialias.share > 0;
}

void
frond_add_copies (GtkWidget *section, FrondEditor *editor)
{
  static const Control controls[] = {
    { "copies.kind" },
    { "copies.order", has_turns, 2, 16, 0 },
    { "copies.distance", has_mirror, -4, 4, 2 },
    { "copies.rotation", has_mirror, -180, 180, 1 },
    { "copies.center", has_copies, -2, 2, 2 },
    { "copies.original", has_copies, 0, 2, 2 },
    { "antialias.share", NULL, 0, 1, 2 },
    { "antialias.radius", has_antialiasing, 0, 2, 2 },
    { NULL },
  };
  add_controls (section, editor, controls);
}

static const FrondNoise *
field_of (const FrondDocument *document)
{
  return &document->now.scene->maps[frond_document_get_lead (document)].field;
}

static gboolean
has_noise (const FrondDocument *document)
{
  return field_of (document)->kind != FROND_NOISE_NONE;
}

static gboolean
has_octaves (const FrondDocument *document)
{
  return has_noise (document) && field_of (document)->octaves > 1;
}

static gboolean
has_cells (const FrondDocument *document)
{
  return field_of (document)->kind == FROND_NOISE_CELLS;
}

void
frond_add_field (GtkWidget *section, FrondEditor *editor)
{
  static const Control controls[] = {
    { "maps.field.kind" },
    { "maps.field.weight", has_noise, -1, 1, 3 },
    { "maps.field.color", has_noise, -1, 1, 3 },
    { "maps.field.jitter", has_noise, -0.5, 0.5, 3 },
    { "maps.field.frequency", has_noise, 0, 10, 2 },
    { "maps.field.seed", has_noise, 0, 2000, 0 },
    { "maps.field.before_affine", has_noise },
    { "maps.field.cell", has_cells },
    { "maps.field.metric", has_cells },
    { "maps.field.fractal", has_noise },
    { "maps.field.octaves", has_noise, 1, FROND_MAX_OCTAVES, 0 },
    { "maps.field.gain", has_octaves, 0, 1, 2 },
    { "maps.field.lacunarity", has_octaves, 1, 4, 2 },
    { NULL },
  };
  add_controls (section, editor, controls);
}
