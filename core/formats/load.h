/* Scenes from text and files. The format is recognised by content. */
#pragma once

#include "formats/entry.h"

/* Each of these returns at least one FrondEntry, or NULL. */

/* @name is for a scene that has none of its own. */
GPtrArray *frond_load_bytes (const char *bytes, gsize length, const char *name, GError **error);

/* Errors, the entries' too, begin with the file's name. */
GPtrArray *frond_load_file (GFile *file, GError **error);
GPtrArray *frond_load_stream (GInputStream *stream, const char *name, GError **error);

/* Colours @scene with a palette file's entry, or with the palette of a scene in any format, or
 * with the main colours of a PNG that carries no palette. Only
 * what concerns the colours is added to @warnings. */
gboolean frond_load_palette (GFile *file, const char *selector, FrondScene *scene,
                             GPtrArray *warnings, GError **error);
