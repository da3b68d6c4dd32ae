#include "scene/scene.h"

#include "scene/fields.h"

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
  copy->maps = g_memdup2 (scene->maps, scene->n_maps * sizeof (FrondMap));
  return copy;
}

void
frond_scene_free (FrondScene *scene)
{
  if (!scene)
    return;
  g_free (scene->name);
  g_free (scene->maps);
  g_free (scene);
}

static gboolean
all_equal (const FrondField *fields, gconstpointer a, gconstpointer b)
{
  for (const FrondField *field = fields; field->key; field++)
    if (!frond_field_equal (field, a, b))
      return FALSE;
  return TRUE;
}

gboolean
frond_scene_equal (const FrondScene *a, const FrondScene *b)
{
  if (a->n_maps != b->n_maps || !g_str_equal (a->name, b->name))
    return FALSE;
  for (guint i = 0; i < a->n_maps; i++)
    if (!all_equal (frond_map_fields, &a->maps[i], &b->maps[i]))
      return FALSE;
  return all_equal (frond_scene_fields, a, b);
}

void
frond_scene_set_name (FrondScene *scene, const char *name)
{
  char *valid = g_utf8_make_valid (name, -1);
  g_free (scene->name);
  scene->name = valid;
}

FrondMap *
frond_scene_add_map (FrondScene *scene, FrondAffine affine)
{
  scene->maps = g_renew (FrondMap, scene->maps, scene->n_maps + 1);
  FrondMap *map = &scene->maps[scene->n_maps++];
  for (const FrondField *field = frond_map_fields; field->key; field++)
    frond_field_reset (field, map);
  map->affine = affine;
  return map;
}

guint
frond_scene_duplicate_map (FrondScene *scene, guint index)
{
  FrondMap *copy = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  *copy = scene->maps[index];
  return scene->n_maps - 1;
}

void
frond_scene_remove_map (FrondScene *scene, guint index)
{
  scene->n_maps--;
  memmove (scene->maps + index, scene->maps + index + 1,
           (scene->n_maps - index) * sizeof (FrondMap));
}

void
frond_view_unpin (FrondView *view)
{
  *view = (FrondView) { { FROND_AUTO, FROND_AUTO }, FROND_AUTO, FROND_AUTO, view->rotation };
}

static gboolean
all_valid (const FrondField *fields, gconstpointer owner, GError **error)
{
  for (const FrondField *field = fields; field->key; field++)
    if (!frond_field_validate (field, owner, error))
      return FALSE;
  return TRUE;
}

gboolean
frond_scene_validate (const FrondScene *scene, GError **error)
{
  if (scene->n_maps == 0)
    return frond_fail (error, FROND_ERROR_INVALID, _("the scene has no maps"));
  if (scene->n_maps > FROND_MAX_MAPS)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _("the scene has more than %d maps"), FROND_MAX_MAPS);
  double total = 0;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    if (!all_valid (frond_map_fields, &scene->maps[i], error))
    {
      g_prefix_error (error, _("map %u: "), i + 1);
      return FALSE;
    }
    total += frond_map_get_weight (&scene->maps[i]);
  }
  if (total == 0)
    return frond_fail (error, FROND_ERROR_INVALID, _("every map is muted or has weight 0"));
  return all_valid (frond_scene_fields, scene, error);
}

void
frond_scene_use_picture (FrondScene *scene)
{
  FrondCondensation *condensation = &scene->condensation;
  if (condensation->source == FROND_SOURCE_INPUT)
    return;
  /* F holds 1 / (1 - gain) times the light of G. */
  condensation->source = FROND_SOURCE_INPUT;
  condensation->gain = MIN (condensation->gain, 0.6);
  condensation->strength = 1 - condensation->gain;
}

FrondAffine
frond_map_get_affine (const FrondMap *map)
{
  FrondAffine varied =
      frond_affine_compose (frond_affine_scale (map->linear, map->linear), map->affine);
  return frond_affine_compose (map->post, varied);
}

double
frond_map_get_area_weight (const FrondMap *map)
{
  return MAX (fabs (frond_affine_det (map->affine)), 0.01);
}

double
frond_map_get_weight (const FrondMap *map)
{
  if (map->muted)
    return 0;
  return FROND_IS_AUTO (map->weight) ? frond_map_get_area_weight (map) : map->weight;
}
