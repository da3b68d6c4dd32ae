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
