/* A scene's layers as one list. The scene itself holds one of them, at the place layer.index, so
 * that all that edits a scene edits that layer. */
#pragma once

#include "scene/scene.h"

/* The scene's fields of which each layer has its own, without "layer." in their keys. A layer also
 * has its own maps, palette and tracks. */
const FrondField *frond_layer_get_fields (void);

static inline guint
frond_scene_count_layers (const FrondScene *scene)
{
  return scene->n_layers + 1;
}

/* A new scene with layer @index alone, all that the layers share, and no morph. */
FrondScene *frond_scene_extract_layer (const FrondScene *scene, guint index);

/* Appends a copy of the layer that @source itself holds. */
void frond_scene_add_layer (FrondScene *scene, const FrondScene *source);

/* Makes layer @index the one that the scene itself holds. The picture stays as it is. */
void frond_scene_pick_layer (FrondScene *scene, guint index);

/* Removes the layer that the scene itself holds, unless it is the only one, and picks a neighbour.
 */
void frond_scene_remove_layer (FrondScene *scene);
