/* The parts of a scene whose length varies, in JSON. For each, null restores the default. */
#pragma once

#include "formats/json-tree.h"
#include "scene/scene.h"

/* A variation that Frond lacks goes to @warnings, after @place; or without those is an error. */
gboolean frond_json_read_variations (JsonNode *node, FrondMap *map, const char *place,
                                     GPtrArray *warnings, GError **error);

/* Sets the weight or the parameters that @node has, of the variation @name. null removes it. */
gboolean frond_json_read_variation (JsonNode *node, const char *name, FrondMap *map,
                                    GError **error);
gboolean frond_json_read_xaos (JsonNode *node, FrondMap *map, GError **error);

/* A name that is too long is cut short with a warning, or without @warnings is an error. */
gboolean frond_json_read_map_name (JsonNode *node, FrondMap *map, const char *place,
                                   GPtrArray *warnings, GError **error);
gboolean frond_json_read_palette (JsonNode *node, FrondPalette *palette, GError **error);
gboolean frond_json_read_tracks (JsonNode *node, FrondTracks *tracks, GError **error);
gboolean frond_json_read_track (JsonNode *node, const char *key, FrondTracks *tracks,
                                GError **error);

/* Replaces the scene's other layers. Unknown keys are added to @warnings. */
gboolean frond_json_read_layers (JsonNode *node, FrondScene *scene, GPtrArray *warnings,
                                 GError **error);

/* Each appends a comma and its member, unless that is the default. */
void frond_json_append_map_name (GString *text, const FrondMap *map);
void frond_json_append_variations (GString *text, const FrondMap *map);
void frond_json_append_xaos (GString *text, const FrondMap *map);
void frond_json_append_palette (GString *text, const FrondPalette *palette);
void frond_json_append_tracks (GString *text, const FrondTracks *tracks);
