#include "scene/scene.h"

#include "scene/subflame.h"

G_STATIC_ASSERT (FROND_MAX_LAYERS <= 64);

FrondScene *
frond_scene_new (void)
{
  FrondScene *scene = g_new0 (FrondScene, 1);
  scene->name = g_strdup ("");
  for (const FrondField *field = frond_scene_fields; field->key; field++)
    frond_field_reset (field, scene);
  return scene;
}

FrondScene *
frond_scene_copy (const FrondScene *scene)
{
  FrondScene *copy = g_memdup2 (scene, sizeof *scene);
  copy->name = g_strdup (scene->name);
  copy->palette = frond_palette_copy (&scene->palette);
  copy->morph = scene->morph ? frond_scene_copy (scene->morph) : NULL;
  copy->maps = g_new (FrondMap, scene->n_maps);
  for (guint i = 0; i < scene->n_maps; i++)
    copy->maps[i] = frond_map_copy (&scene->maps[i]);
  copy->tracks = frond_tracks_copy (&scene->tracks);
  copy->layers = g_new (FrondScene *, scene->n_layers);
  for (guint i = 0; i < scene->n_layers; i++)
    copy->layers[i] = frond_scene_copy (scene->layers[i]);
  return copy;
}

void
frond_scene_free (FrondScene *scene)
{
  if (!scene)
    return;
  for (guint i = 0; i < scene->n_maps; i++)
    frond_map_clear (&scene->maps[i]);
  for (guint i = 0; i < scene->n_layers; i++)
    frond_scene_free (scene->layers[i]);
  g_free (scene->layers);
  frond_tracks_clear (&scene->tracks);
  frond_scene_free (scene->morph);
  g_free (scene->name);
  g_free (scene->palette.colors);
  g_free (scene->maps);
  g_free (scene);
}

gboolean
frond_scene_equal (const FrondScene *a, const FrondScene *b)
{
  if (a->n_maps != b->n_maps || !g_str_equal (a->name, b->name) || !a->morph != !b->morph
      || (a->morph && !frond_scene_equal (a->morph, b->morph)))
    return FALSE;
  if (a->n_layers != b->n_layers || !frond_tracks_equal (&a->tracks, &b->tracks))
    return FALSE;
  for (guint i = 0; i < a->n_layers; i++)
    if (!frond_scene_equal (a->layers[i], b->layers[i]))
      return FALSE;
  for (guint i = 0; i < a->n_maps; i++)
    if (!frond_map_equal (&a->maps[i], &b->maps[i]))
      return FALSE;
  return frond_fields_equal (frond_scene_fields, a, b)
         && frond_palette_equal (&a->palette, &b->palette);
}

void
frond_scene_set_name (FrondScene *scene, const char *name)
{
  char *valid = g_utf8_make_valid (name, -1);
  g_free (scene->name);
  scene->name = valid;
}

void
frond_scene_set_morph (FrondScene *scene, const FrondScene *end)
{
  FrondScene *copy = end ? frond_scene_copy (end) : NULL;
  if (copy)
    g_clear_pointer (&copy->morph, frond_scene_free);
  frond_scene_free (scene->morph);
  scene->morph = copy;
}

FrondMap *
frond_scene_add_map (FrondScene *scene, FrondAffine affine)
{
  scene->maps = g_renew (FrondMap, scene->maps, scene->n_maps + 1);
  frond_map_init (&scene->maps[scene->n_maps], affine);
  return &scene->maps[scene->n_maps++];
}

FrondMap *
frond_scene_append_map (FrondScene *scene, const FrondMap *map)
{
  FrondMap *last = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  frond_map_clear (last);
  *last = frond_map_copy (map);
  return last;
}

guint
frond_scene_duplicate_map (FrondScene *scene, guint index)
{
  guint last = scene->n_maps++;
  scene->maps = g_renew (FrondMap, scene->maps, scene->n_maps);
  scene->maps[last] = frond_map_copy (&scene->maps[index]);
  scene->maps[last].final = FALSE;
  for (guint i = 0; i <= last; i++)
    frond_map_set_xaos (&scene->maps[i], last, frond_map_get_xaos (&scene->maps[i], index));
  return last;
}

void
frond_scene_remove_map (FrondScene *scene, guint index)
{
  frond_map_clear (&scene->maps[index]);
  frond_tracks_remove_map (&scene->tracks, index);
  scene->n_maps--;
  memmove (scene->maps + index, scene->maps + index + 1,
           (scene->n_maps - index) * sizeof (FrondMap));
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (index < map->n_xaos)
      memmove (map->xaos + index, map->xaos + index + 1, (--map->n_xaos - index) * sizeof (double));
}

void
frond_scene_add_symmetry (FrondScene *scene, int order)
{
  for (guint i = 0; i < scene->n_maps; i++)
    scene->maps[i].n_xaos = MIN (scene->maps[i].n_xaos, scene->n_maps);
  for (int k = order < 0 ? 0 : 1; k < ABS (order); k++)
  {
    FrondMap *map = frond_scene_add_map (
        scene, k ? frond_affine_place ((FrondPoint) { 0, 0 }, 1, 1, 360.0 * k / ABS (order))
                 : frond_affine_scale (-1, 1));
    map->weight = 1;
    map->color_speed = 0;
  }
}

void
frond_view_unpin (FrondView *view)
{
  view->center = (FrondPoint) { FROND_AUTO, FROND_AUTO };
  view->width = view->height = FROND_AUTO;
}

static gboolean
validate_maps (const FrondScene *scene, GError **error)
{
  if (scene->n_maps == 0)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene has no maps"));
  if (scene->n_maps > FROND_MAX_MAPS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene has more than %d maps"),
                       FROND_MAX_MAPS);
  if (frond_scene_is_opaque (scene) && scene->n_maps * fabs (scene->symmetry) > FROND_MAX_MAPS)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("opaque copies repeat each map for each turn of the symmetry, which "
                          "gives more than %d maps"),
                       FROND_MAX_MAPS);
  double total = 0;
  int n_formulas = 0;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    const FrondMap *map = &scene->maps[i];
    if (!frond_map_validate (map, error))
    {
      g_prefix_error (error, _ ("map %u: "), i + 1);
      return FALSE;
    }
    if (scene->n_maps > FROND_MAX_XAOS_MAPS && frond_map_has_xaos (map))
      return frond_fail (error, FROND_ERROR_INVALID,
                         _ ("a scene with xaos may have at most %d maps"), FROND_MAX_XAOS_MAPS);
    total +=
        frond_scene_is_opaque (scene) ? !map->muted && !map->final : frond_map_get_weight (map);
    for (guint k = 0; k < map->n_terms; k++)
      n_formulas += !frond_variation_is_classic (map->terms[k].kind) || frond_map_has_field (map);
  }
  if (total == 0)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("every map is muted or has weight 0"));
  if (frond_scene_count_finals (scene) > FROND_MAX_FINALS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("a scene may have at most %d final maps"),
                       FROND_MAX_FINALS);
  if (n_formulas > FROND_MAX_FORMULAS)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("a scene may use variations beyond flam3's at most %d times"),
                       FROND_MAX_FORMULAS);
  return frond_tracks_validate (&scene->tracks, error);
}

const FrondScene *
frond_scene_peek_layer (const FrondScene *scene, guint index)
{
  const guint own = (guint) scene->layer.index;
  return index == own ? scene : scene->layers[index - (index > own)];
}

guint64
frond_scene_find_subflames (const FrondScene *scene)
{
  guint64 layers = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    for (guint k = 0; k < scene->maps[i].n_terms; k++)
    {
      const int layer = frond_term_get_subflame (&scene->maps[i].terms[k]);
      layers |= layer >= 0 ? (guint64) 1 << layer : 0;
    }
  return layers;
}

guint
frond_scene_count_maps (const FrondScene *scene)
{
  guint count = 0;
  for (guint i = 0; i <= scene->n_layers; i++)
  {
    const FrondScene *layer = frond_scene_peek_layer (scene, i);
    const guint64 used = frond_scene_find_subflames (layer);
    count += layer->n_maps;
    for (guint k = 0; k <= scene->n_layers; k++)
      count += used >> k & 1 ? frond_scene_peek_layer (scene, k)->n_maps : 0;
  }
  return count;
}

static gboolean
validate_layers (const FrondScene *scene, GError **error)
{
  if (scene->n_layers >= FROND_MAX_LAYERS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene has more than %d layers"),
                       FROND_MAX_LAYERS);
  if (scene->layer.index > scene->n_layers)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s is %g, but must be from %g to %g"),
                       "layer.index", scene->layer.index, 0.0, (double) scene->n_layers);
  gboolean shown = frond_layer_is_shown (&scene->layer);
  for (guint i = 0; i < scene->n_layers; i++)
  {
    const FrondScene *layer = scene->layers[i];
    if (!validate_maps (layer, error) || !frond_fields_validate (frond_scene_fields, layer, error))
    {
      g_prefix_error (error, _ ("layer %u: "), i + 1 + (i >= scene->layer.index));
      return FALSE;
    }
    shown |= frond_layer_is_shown (&layer->layer);
  }
  if (scene->n_layers > 0 && frond_scene_count_maps (scene) > FROND_MAX_MAPS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene has more than %d maps"),
                       FROND_MAX_MAPS);
  return shown
         || frond_fail (error, FROND_ERROR_INVALID, _ ("every layer is hidden or has density 0"));
}

gboolean
frond_scene_validate (const FrondScene *scene, GError **error)
{
  if (!validate_maps (scene, error))
    return FALSE;
  if (scene->morph && !frond_scene_validate (scene->morph, error))
  {
    g_prefix_error (error, "morph: ");
    return FALSE;
  }
  return frond_fields_validate (frond_scene_fields, scene, error) && validate_layers (scene, error);
}

gboolean
frond_scene_is_opaque (const FrondScene *scene)
{
  return scene->condensation.source != FROND_SOURCE_NONE
         && scene->condensation.combine != FROND_COMBINE_ADD;
}

gboolean
frond_scene_steals_colors (const FrondScene *scene)
{
  return scene->coloring == FROND_COLORING_PICTURE && scene->mode != FROND_MODE_ESCAPE
         && scene->condensation.source == FROND_SOURCE_NONE;
}

gboolean
frond_scene_takes_picture (const FrondScene *scene)
{
  return scene->condensation.source == FROND_SOURCE_INPUT || frond_scene_steals_colors (scene);
}

gboolean
frond_scene_needs_picture (const FrondScene *scene)
{
  return frond_scene_takes_picture (scene) && scene->picture == FROND_MOTIF_NONE;
}

void
frond_scene_use_picture (FrondScene *scene)
{
  FrondCondensation *condensation = &scene->condensation;
  scene->picture = FROND_MOTIF_NONE;
  if (frond_scene_takes_picture (scene))
    return;
  condensation->source = FROND_SOURCE_INPUT;
  if (frond_scene_is_opaque (scene))
    return;
  /* F holds 1 / (1 - gain) times the light of G. */
  condensation->gain = MIN (condensation->gain, 0.6);
  condensation->strength = 1 - condensation->gain;
}

void
frond_scene_get_map_color (const FrondScene *scene, const FrondMap *map, double color[3])
{
  if (scene->coloring == FROND_COLORING_PALETTE)
    frond_palette_look_up (&scene->palette, map->color_index, TRUE, color);
  else
    memcpy (color, map->color, sizeof map->color);
}

void
frond_scene_use_palette (FrondScene *scene)
{
  gboolean spread = TRUE;
  scene->coloring = FROND_COLORING_PALETTE;
  for (guint i = 0; i < scene->n_maps; i++)
    spread &= scene->maps[i].color_index == 0;
  for (guint i = 1; spread && i < scene->n_maps; i++)
    scene->maps[i].color_index = (double) i / (scene->n_maps - 1);
}

void
frond_scene_take_palette (FrondScene *scene, const FrondPalette *palette)
{
  g_free (scene->palette.colors);
  scene->palette = frond_palette_copy (palette);
  frond_scene_use_palette (scene);
}

void
frond_scene_use_flame_tone (FrondScene *scene)
{
  scene->tone.density = FROND_DENSITY_FLAME;
  scene->tone.gamma = 4;
}

void
frond_tone_scale (FrondTone *tone, double scale)
{
  scale = MIN (scale, 1);
  tone->estimator_radius *= scale;
  tone->estimator_minimum *= scale;
  tone->filter = MAX (tone->filter * scale, MIN (tone->filter, 0.3));
  tone->alpha_filter = MAX (tone->alpha_filter * scale, MIN (tone->alpha_filter, 0.3));
  tone->overscan *= scale;
  tone->supersample = 1;
}

gboolean
frond_tone_uses (const FrondTone *tone, const char *prefix)
{
  const FrondScene scene = { .tone = *tone };
  for (const FrondField *field = frond_scene_fields; field->key; field++)
    if (g_str_has_prefix (field->key, prefix) && !frond_field_is_initial (field, &scene))
      return TRUE;
  return FALSE;
}

gboolean
frond_scene_has_camera (const FrondScene *scene)
{
  const FrondProjection *camera = &scene->camera;
  return camera->yaw != 0 || camera->pitch != 0 || camera->perspective != 0 || camera->bank != 0
         || camera->roll != 0 || camera->shift.x != 0 || camera->shift.y != 0
         || camera->distance != 1 || scene->focus.blur != 0 || scene->fog.density != 0;
}

gboolean
frond_scene_has_lens (const FrondScene *scene)
{
  return scene->focus.blur != 0 || scene->fog.density != 0
         || scene->copies.kind != FROND_COPIES_NONE || scene->antialias.share != 0;
}

gboolean
frond_scene_recolors (const FrondScene *scene)
{
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (!map->muted && map->recoloring > FROND_RECOLORING_KEEP)
      return scene->coloring == FROND_COLORING_PALETTE;
  return FALSE;
}

guint
frond_scene_count_terms (const FrondScene *scene)
{
  guint count = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    count += MAX (scene->maps[i].n_terms, 1);
  return count;
}

guint
frond_scene_count_finals (const FrondScene *scene)
{
  guint count = 0;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    count += map->final && !map->muted;
  return count;
}

gboolean
frond_scene_is_3d (const FrondScene *scene)
{
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (!map->muted && frond_map_reads_z (map))
      return TRUE;
  return frond_scene_has_camera (scene);
}

gboolean
frond_scene_has_affine_maps (const FrondScene *scene)
{
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (!map->muted && (map->final || !frond_map_is_affine (map)))
      return FALSE;
  return TRUE;
}

gboolean
frond_scene_mixes_channels (const FrondScene *scene)
{
  gboolean blends =
      scene->coloring == FROND_COLORING_BLEND && scene->condensation.source == FROND_SOURCE_NONE;
  for (guint i = 0; blends && i < scene->n_maps; i++)
    if (!FROND_IS_AUTO (scene->maps[i].color_matrix[0]))
      return TRUE;
  return FALSE;
}

gboolean
frond_scene_uses_layers (const FrondScene *scene)
{
  const FrondLayer *layer = &scene->layer;
  return scene->n_layers > 0 || layer->hidden || layer->weight != 1 || layer->density != 1
         || !frond_affine_is_identity (layer->affine) || scene->blur.fade != 0
         || (scene->tracks.count > 0 && scene->blur.amount != 0);
}

gboolean
frond_scene_is_sum (const FrondScene *scene)
{
  return frond_scene_uses_layers (scene) && scene->mode != FROND_MODE_ESCAPE
         && scene->condensation.source == FROND_SOURCE_NONE;
}

gboolean
frond_scene_is_flame (const FrondScene *scene)
{
  if (frond_scene_is_sum (scene))
    return TRUE;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (!map->muted && frond_map_has_xaos (map))
      return TRUE;
  return !frond_scene_has_affine_maps (scene) || frond_scene_is_3d (scene)
         || frond_scene_has_lens (scene) || frond_scene_recolors (scene);
}

const char *
frond_scene_describe_points (const FrondScene *scene)
{
  if (frond_scene_is_3d (scene))
    return _ ("the scene is in 3D");
  if (frond_scene_has_lens (scene))
    return _ ("the scene has post symmetry or antialiasing");
  if (frond_scene_count_finals (scene) > 1)
    return _ ("the scene has several final maps");
  return frond_scene_recolors (scene) ? _ ("a map has its own way of recoloring") : NULL;
}

char *
frond_scene_describe_flame (const FrondScene *scene)
{
  if (frond_scene_is_sum (scene))
    return g_strdup (_ ("the scene has layers or motion blur"));
  for (guint i = 0; i < scene->n_maps; i++)
  {
    const FrondMap *map = &scene->maps[i];
    const char *format = map->final                   ? _ ("map %u is a final transform")
                         : !frond_map_is_affine (map) ? _ ("map %u has a nonlinear variation")
                         : frond_map_has_xaos (map)   ? _ ("map %u has xaos")
                                                      : NULL;
    if (format && !map->muted)
      return g_strdup_printf (format, i + 1);
  }
  return g_strdup (frond_scene_describe_points (scene));
}
