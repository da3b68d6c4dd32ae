#include "scene/opaque.h"

guint
frond_scene_count_turns (const FrondScene *scene)
{
  return (guint) (scene->symmetry < 0 ? -2 * scene->symmetry : MAX (scene->symmetry, 1));
}

FrondAffine
frond_scene_get_turn (const FrondScene *scene, guint index)
{
  const guint order = (guint) MAX (fabs (scene->symmetry), 1);
  return frond_affine_place ((FrondPoint) { 0, 0 }, index < order ? 1 : -1, 1,
                             360.0 * (index % order) / order);
}

void
frond_scene_prepare_opaque (FrondScene *scene)
{
  scene->coloring = FROND_COLORING_BLEND;
  scene->antialias.share = 0;
  const guint n_own = scene->n_maps;
  for (guint i = 0; i < n_own; i++)
  {
    scene->maps[i].weight = FROND_AUTO;
    scene->maps[i].n_xaos = 0;
  }
  for (guint k = 1; k < frond_scene_count_turns (scene); k++)
    for (guint i = 0; i < n_own; i++)
      if (!scene->maps[i].final)
      {
        FrondMap turned = frond_map_copy (&scene->maps[i]);
        turned.post = frond_affine_compose (frond_scene_get_turn (scene, k), turned.post);
        frond_scene_append_map (scene, &turned);
        frond_map_clear (&turned);
      }
}
