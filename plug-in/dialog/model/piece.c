#include "dialog/model/piece.h"

#define DIM_OPACITY 0.25
#define DIM_WEIGHT 0.01 /* what that opacity comes to */

FrondScene *
frond_piece_copy_scene (const FrondDocument *document)
{
  FrondScene *scene = frond_scene_copy (document->now.scene);
  frond_scene_set_morph (scene, NULL);
  scene->view.center = document->view.center;
  scene->view.width = document->view.width;
  scene->condensation = document->condensation;
  return scene;
}

FrondScene *
frond_piece_light (const FrondScene *scene, guint index)
{
  const FrondMap *own = &scene->maps[index];
  if (own->muted || (!own->final && own->weight == 0 && !frond_scene_is_opaque (scene)))
    return NULL;
  FrondScene *lit = frond_scene_copy (scene);
  if (own->final)
    return lit;
  /* Escape time has no pieces, but the attractor at its heart has. */
  if (lit->mode == FROND_MODE_ESCAPE)
    lit->mode = FROND_MODE_ATTRACTOR;
  /* A set cannot be dimmed, and an opaque copy would fade within the piece too. */
  const gboolean alone = lit->mode == FROND_MODE_ATTRACTOR || frond_scene_is_opaque (lit);
  for (guint i = 0; i < lit->n_maps; i++)
  {
    FrondMap *map = &lit->maps[i];
    map->solo = alone && i == index;
    if (i == index && map->opacity == 0)
      map->opacity = 1;
    else if (i != index && !alone && !map->final)
      map->opacity *= DIM_OPACITY;
  }
  for (guint i = 0; i < lit->n_layers; i++)
    lit->layers[i]->layer.weight *= lit->layers[i]->layer.hidden ? 1 : DIM_WEIGHT;
  lit->layer.hidden = FALSE;
  return lit;
}

void
frond_piece_point (FrondDocument *document, int index, gboolean with_piece)
{
  if (document->held || index >= (int) document->now.scene->n_maps)
    index = -1;
  if (index < 0 && document->lit < 0)
    return;
  document->lit = index;
  g_autoptr (FrondScene) lit = NULL;
  if (index >= 0 && with_piece && !document->problem)
  {
    g_autoptr (FrondScene) scene = frond_piece_copy_scene (document);
    lit = frond_piece_light (scene, (guint) index);
  }
  if (lit || document->trial)
    frond_document_try (document, lit);
  else
    g_signal_emit_by_name (document, "tried");
}
