/* Putting a scene's maps in another order. Xaos, tracks and the morph's maps follow, so the picture
 * and the animation stay as they are, except where the order itself shows: among final maps and
 * opaque copies, and in stolen colours. */
#pragma once

#include "scene/scene.h"

/* @order lists every map once, by its present index. */
void frond_scene_reorder_maps (FrondScene *scene, const guint *order);

void frond_scene_move_map (FrondScene *scene, guint from, guint to);

/* The morph, made to hold the layer that the scene holds; or NULL if it has no such layer. */
FrondScene *frond_scene_pick_morph_layer (FrondScene *scene);
