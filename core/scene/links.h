/* Linked maps, as Apophysis has them. A link is only xaos: the linked map follows its leader every
 * time and no other map, and it is drawn in the leader's place. */
#pragma once

#include "scene/scene.h"

/* The map that map @index is linked to, or -1. */
int frond_scene_find_leader (const FrondScene *scene, guint index);

/* Fails, with the reason, if no map can be linked to map @index. */
gboolean frond_scene_check_link (const FrondScene *scene, guint index, GError **error);

/* Inserts a linked map that does nothing yet after map @index. The picture stays as it is: the
 * leader's steps are no longer drawn, so every opacity rises to make up for them. Only where
 * colours are weights can the channels' balance shift a little. */
gboolean frond_scene_link_map (FrondScene *scene, guint index, GError **error);

/* Before map @index is removed: if it is linked, gives its leader back what it had taken over. */
void frond_scene_unlink_map (FrondScene *scene, guint index);

/* Appends a map as frond_scene_add_map() does, but with xaos that keeps every link whole. */
FrondMap *frond_scene_add_unlinked_map (FrondScene *scene, FrondAffine affine);
