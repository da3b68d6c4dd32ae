/* JSON text and values, for the .frond reader and for settings. */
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
