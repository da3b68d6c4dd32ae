/* The parts of the .frond reader that settings share. */
#pragma once

#include <json-glib/json-glib.h>

#include "scene/fields.h"

/* Parses any JSON value. The error gives the line. */
JsonNode *frond_json_parse (const char *text, GError **error);

/* Stores @node in @owner's @field, checking its type but not its range.
 * null restores the default. */
gboolean frond_json_read_field (JsonNode *node, const FrondField *field, gpointer owner,
                                GError **error);

/* FALSE if @node, which may be NULL, is not such a value. */
gboolean frond_json_get_number (JsonNode *node, double *value);
gboolean frond_json_get_numbers (JsonNode *node, guint count, double *values);
const char *frond_json_get_string (JsonNode *node);

/* An object whose one member is a copy of @value. */
JsonNode *frond_json_wrap (const char *key, JsonNode *value);

/* The parts of a scene whose length varies. For each, null restores the default. */

/* A variation that Frond lacks goes to @warnings, after @place; or without those is an error. */
gboolean frond_json_read_variations (JsonNode *node, FrondMap *map, const char *place,
                                     GPtrArray *warnings, GError **error);

/* Sets the weight or the parameters that @node has, of the variation @name. null removes it. */
gboolean frond_json_read_variation (JsonNode *node, const char *name, FrondMap *map,
                                    GError **error);
gboolean frond_json_read_xaos (JsonNode *node, FrondMap *map, GError **error);
gboolean frond_json_read_palette (JsonNode *node, FrondPalette *palette, GError **error);

/* Each appends a comma and its member, unless that is the default. */
void frond_json_append_variations (GString *text, const FrondMap *map);
void frond_json_append_xaos (GString *text, const FrondMap *map);
void frond_json_append_palette (GString *text, const FrondPalette *palette);
