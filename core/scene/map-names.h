/* The names of maps. They draw nothing, so frond_scene_equal() does not look at them. */
#pragma once

#include "scene/scene.h"

/* Takes any bytes, and keeps one trimmed line of them. Returns FALSE if that had to be cut short.
 */
gboolean frond_map_set_name (FrondMap *map, const char *name);

/* For two scenes that are equal: whether their maps have the same names too. */
gboolean frond_scenes_share_names (const FrondScene *a, const FrondScene *b);
