/* What the rest of a scene means where its copies are opaque. */
#pragma once

#include "scene/scene.h"

/* The scene's `symmetry` as a group: how many members it has, and each of them. The first is the
 * identity. */
guint frond_scene_count_turns (const FrondScene *scene);
FrondAffine frond_scene_get_turn (const FrondScene *scene, guint index);

/* Takes out of @scene all that only concerns chance, such as weights and xaos, and repeats its maps
 * for each turn. As maps of their own, the turns would lay the picture on itself without end. */
void frond_scene_prepare_opaque (FrondScene *scene);
