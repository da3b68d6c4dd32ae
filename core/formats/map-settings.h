/* The settings of a map that do something, and are not keys of a file: move, link and dice. */
#pragma once

#include "formats/json-tree.h"
#include "scene/scene.h"

/* @path is what follows maps.N. in the setting. */
gboolean frond_map_setting_is_command (const char *path);
gboolean frond_map_setting_run (FrondScene *scene, guint index, const char *path, JsonNode *value,
                                GError **error);
