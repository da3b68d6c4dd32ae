/* Palette files: Fractint's .map, and the .ugr and .gradient packs of Ultra Fractal and Apophysis.
 */
#pragma once

#include "formats/entry.h"

/* Makes @entry a palette, shown on a spiral that runs through all of it. */
void frond_entry_set_palette (FrondEntry *entry, const double *colors, guint count);

gboolean frond_map_file_sniff (const char *text);
gboolean frond_gradients_sniff (const char *text);

/* These return entries that are palettes, or NULL. */
GPtrArray *frond_map_file_read (const char *text, const char *name, GError **error);
GPtrArray *frond_gradients_read (const char *text, const char *name, GError **error);
