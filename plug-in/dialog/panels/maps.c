#include "dialog/panels/maps.h"

#include "dialog/panels/layers.h"
#include "dialog/panels/map-list.h"
#include "dialog/panels/picker.h"
#include "dialog/panels/space.h"
#include "dialog/panels/terms.h"
#include "dialog/panels/xaos.h"
#include "dialog/widgets/commands.h"
#include "dialog/widgets/controls.h"
#include "scene/pose.h"

#define FAR 1e9

static const FrondPoint origin = { 0, 0 };

static FrondAffine *
get_lead_affine (const FrondDocument *document)
{
  return frond_document_get_affine (document,
                                    &document->now.scene->maps[frond_document_get_lead (document)]);
}

static void
get_pose (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  FrondPose pose = frond_pose_from_affine (*get_lead_affine (document), origin);
  values[0] = G_STRUCT_MEMBER (double, &pose, binding->index);
}

static void
set_pose (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (document, i)); i++)
  {
    FrondPose pose = frond_pose_from_affine (*frond_document_get_affine (document, map), origin);
    G_STRUCT_MEMBER (double, &pose, binding->index) = values[0];
    *frond_document_get_affine (document, map) = frond_pose_to_affine (pose, origin);
  }
}

static GtkWidget *
make_grid (void)
{
  return g_object_new (GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 6, NULL);
}

static void
attach_label (GtkWidget *grid, const char *text, int column, int row)
{
  gtk_grid_attach (GTK_GRID (grid),
                   g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL), column, row,
                   1, 1);
}

static GtkWidget *
make_pose (FrondEditor *editor)
{
  static const char *const rows[] = { N_ ("Position"), N_ ("Scale"), N_ ("Angle"), N_ ("Shear") };
  static const struct
  {
    const char *label, *help;
    int offset;
    double min, max, step;
    int digits;
  } numbers[] = {
    { N_ ("Position X"), N_ ("Where the map sends the origin, to the right"),
      offsetof (FrondPose, position.x), -FAR, FAR, 0.01, 3 },
    { N_ ("Position Y"), N_ ("Where the map sends the origin, upwards"),
      offsetof (FrondPose, position.y), -FAR, FAR, 0.01, 3 },
    { N_ ("Scale X"), N_ ("The frame's width, against the base frame's"),
      offsetof (FrondPose, scale.x), 0, FAR, 0.01, 3 },
    { N_ ("Scale Y"),
      N_ ("The frame's height, against the base frame's; negative for a mirror image"),
      offsetof (FrondPose, scale.y), -FAR, FAR, 0.01, 3 },
    { N_ ("Angle"), N_ ("Anticlockwise, in degrees"), offsetof (FrondPose, angle), -360, 360, 1,
      2 },
    { N_ ("Shear"), N_ ("How far upright lines lean to the right, in degrees"),
      offsetof (FrondPose, shear), -FROND_MAX_SHEAR, FROND_MAX_SHEAR, 1, 2 },
  };
  GtkWidget *grid = make_grid ();
  for (int i = 0; i < (int) G_N_ELEMENTS (numbers); i++)
  {
    FrondBinding binding = { _ (numbers[i].label),
                             _ (numbers[i].help),
                             numbers[i].min,
                             numbers[i].max,
                             .get = get_pose,
                             .set = set_pose,
                             .index = numbers[i].offset };
    /* Position and scale have two columns. */
    int row = i < 4 ? i / 2 : i - 2, column = i < 4 ? i % 2 : 0;
    if (column == 0)
      attach_label (grid, _ (rows[row]), 0, row);
    gtk_grid_attach (GTK_GRID (grid),
                     frond_spin_new (editor, binding, numbers[i].step, numbers[i].digits),
                     1 + column, row, 1, 1);
  }
  return grid;
}

static void
get_coefficient (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = ((const double *) get_lead_affine (document))[binding->index];
}

static void
set_coefficient (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (document, i)); i++)
    ((double *) frond_document_get_affine (document, map))[binding->index] = values[0];
}

static GtkWidget *
make_depth (FrondEditor *editor)
{
  static const char *const labels[] = { "x′ ← z", "y′ ← z", "z′ ← x", "z′ ← y", "z′ ← z", "z′ +" };
  GtkWidget *grid = make_grid ();
  static const char *const keys[2][2] = { { "maps.from_z", "maps.z_row" },
                                          { "maps.post_from_z", "maps.post_z_row" } };
  gtk_grid_attach (GTK_GRID (grid), gtk_label_new (_ ("Post transform")), 2, 0, 1, 1);
  for (int i = 0; i < 6; i++)
  {
    attach_label (grid, labels[i], 0, i + 1);
    for (int post = 0; post < 2; post++)
    {
      FrondBinding binding = frond_bind_field (keys[post][i >= 2]);
      binding.index = i < 2 ? i : i - 2;
      binding.label = labels[i];
      gtk_grid_attach (GTK_GRID (grid), frond_spin_new (editor, binding, 0.01, 5), 1 + post, i + 1,
                       1, 1);
    }
  }
  gtk_grid_attach (GTK_GRID (grid), frond_switch_new (editor, frond_bind_field ("maps.keeps_z")), 0,
                   7, 3, 1);
  return grid;
}

static GtkWidget *
make_coefficients (FrondEditor *editor)
{
  static const char *const letters[] = { "a", "b", "c", "d", "e", "f" };
  GtkWidget *grid = make_grid ();
  for (int i = 0; i < 6; i++)
  {
    FrondBinding binding = frond_bind_field ("maps.affine");
    binding.get = get_coefficient;
    binding.set = set_coefficient;
    binding.index = i;
    binding.label = letters[i];
    attach_label (grid, letters[i], i % 2 * 2, i / 2);
    gtk_grid_attach (GTK_GRID (grid), frond_spin_new (editor, binding, 0.01, 5), i % 2 * 2 + 1,
                     i / 2, 1, 1);
  }
  return grid;
}

static void
get_by_area (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] =
      FROND_IS_AUTO (document->now.scene->maps[frond_document_get_lead (document)].weight) != 0;
}

static void
set_by_area (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (document, i)); i++)
    map->weight = values[0] != 0 ? FROND_AUTO : frond_map_get_area_weight (map);
}

static gboolean
is_opaque (const FrondDocument *document)
{
  return frond_scene_is_opaque (document->now.scene);
}

static gboolean
has_weights (const FrondDocument *document)
{
  return !is_opaque (document);
}

static gboolean
has_color_speed (const FrondDocument *document)
{
  const FrondColoring coloring = document->now.scene->coloring;
  return (coloring == FROND_COLORING_BLEND || coloring == FROND_COLORING_PALETTE)
         && !is_opaque (document);
}

static gboolean
has_palette (const FrondDocument *document)
{
  return document->now.scene->coloring == FROND_COLORING_PALETTE && !is_opaque (document);
}

static gboolean
has_own_color (const FrondDocument *document)
{
  const FrondMap *map = &document->now.scene->maps[frond_document_get_lead (document)];
  if (frond_scene_steals_colors (document->now.scene))
    return FALSE;
  return !has_palette (document) || map->recoloring == FROND_RECOLORING_COLOR;
}

static gboolean
has_terms (const FrondDocument *document)
{
  const FrondMap *map = &document->now.scene->maps[frond_document_get_lead (document)];
  return !frond_map_is_affine (map) || map->n_terms != 1 || map->terms->weight != 1
         || !frond_scene_has_affine_maps (document->now.scene);
}

static void
get_on_post (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = document->on_post;
}

static void
set_on_post (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  document->on_post = values[0] != 0;
}

static void
set_final (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondScene *scene = document->now.scene;
  FrondMap *lead = &scene->maps[frond_document_get_lead (document)];
  lead->final = values[0] != 0 && frond_scene_count_finals (scene) < FROND_MAX_FINALS;
  /* A final map that tints would wash out every other's colour. */
  lead->color_speed = lead->final ? 0 : lead->color_speed == 0 ? 0.5 : lead->color_speed;
}

static void
add_flame_settings (GtkWidget *column, FrondEditor *editor)
{
  frond_add (column, frond_switch_new (
                         editor, (FrondBinding) { _ ("Edit post transforms"),
                                                  _ ("Let the frames and the numbers be the affine "
                                                     "maps that come after the variations"),
                                                  .get = get_on_post, .set = set_on_post }));
  FrondBinding final = frond_bind_field ("maps.final");
  final.set = set_final;
  frond_add (column, frond_switch_new (editor, final));
  frond_add (column,
             frond_show_when (editor,
                              frond_slider_new (editor, frond_bind_field ("maps.opacity"), 0, 1, 2),
                              has_weights));
  GtkWidget *colors = frond_add (column, frond_column_new ());
  frond_add (colors, frond_choice_new (editor, frond_bind_field ("maps.recoloring")));
  frond_add (colors, frond_slider_new (editor, frond_bind_field ("maps.color_share"), 0, 1, 2));
  frond_show_when (editor, colors, has_palette);
  frond_add (column, frond_xaos_new (editor));
}

static GtkWidget *
make_buttons (void)
{
  static const char *const names[] = { "add",       "duplicate", "link",   "rename", "move-up",
                                       "move-down", "flip-x",    "flip-y", "rotate", "delete" };
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
  {
    GtkWidget *button = frond_action_button_new (names[i], FALSE);
    gtk_button_set_relief (GTK_BUTTON (button), GTK_RELIEF_NONE);
    gtk_container_add (GTK_CONTAINER (row), button);
  }
  return row;
}

GtkWidget *
frond_panel_maps_new (FrondEditor *editor)
{
  GtkWidget *panel = frond_column_new ();
  frond_add (panel, frond_layer_chooser_new (editor));
  frond_add (panel, frond_map_list_new (editor));
  frond_add (panel, make_buttons ());
  frond_add (panel,
             frond_show_when (editor, frond_color_new (editor, frond_bind_field ("maps.color")),
                              has_own_color));
  frond_add (panel,
             frond_show_when (
                 editor, frond_slider_new (editor, frond_bind_field ("maps.color_index"), 0, 1, 3),
                 has_palette));
  frond_add (panel,
             frond_show_when (
                 editor, frond_slider_new (editor, frond_bind_field ("maps.color_speed"), 0, 1, 2),
                 has_color_speed));
  frond_add (panel,
             frond_show_when (editor,
                              frond_slider_new (editor, frond_bind_field ("maps.opacity"), 0, 1, 2),
                              is_opaque));

  GtkWidget *weight = frond_add (panel, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkWidget *slider = frond_slider_new (editor, frond_bind_field ("maps.weight"), 0, 4, 3);
  gimp_spin_scale_set_gamma (GIMP_SPIN_SCALE (slider), 3);
  gtk_box_pack_start (GTK_BOX (weight), slider, TRUE, TRUE, 0);
  frond_add (
      weight,
      frond_switch_new (
          editor, (FrondBinding) {
                      _ ("_By area"),
                      _ ("Let the weight follow the frame's area, which spreads the light evenly"),
                      .get = get_by_area, .set = set_by_area }));
  frond_show_when (editor, weight, has_weights);

  frond_add (panel, frond_show_when (editor, frond_terms_new (editor), has_terms));
  GtkWidget *opener = frond_add (panel, gtk_button_new ());

  frond_add (frond_add_expander (panel, _ ("Position, scale and a_ngle")), make_pose (editor));
  GtkWidget *coefficients = frond_add_expander (panel, _ ("Co_efficients"));
  frond_add (coefficients, gtk_label_new ("x′ = a x + b y + e      y′ = c x + d y + f"));
  frond_add (coefficients, make_coefficients (editor));
  add_flame_settings (frond_add_expander (panel, _ ("Post, final, opacity and _xaos")), editor);
  frond_add (frond_add_expander (panel, _ ("_3D coefficients")), make_depth (editor));
  frond_add_field (frond_add_expander (panel, _ ("Weighting field")), editor);
  frond_add (frond_add_expander (panel, _ ("Layers of the fractal")),
             frond_layer_settings_new (editor));
  return frond_variation_picker_new (editor, panel, opener);
}
