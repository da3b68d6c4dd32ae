/* The settings palette=VALUE and palette.KEY=VALUE. */
#pragma once

#include "formats/json-tree.h"
#include "scene/scene.h"

gboolean frond_is_palette_setting (const char *path);

/* Unlike a scene file, a setting may name one of the user's palettes, whose colours it copies. */
gboolean frond_apply_palette_setting (FrondScene *layer, const char *path, JsonNode *value,
                                      GError **error);
