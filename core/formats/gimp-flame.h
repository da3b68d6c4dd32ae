/* The files that GIMP's own Flame plug-in saves. */
#pragma once

#include "formats/entry.h"

gboolean frond_gimp_flame_sniff (const char *text);

/* Returns an entry for each record, or NULL. */
GPtrArray *frond_gimp_flame_read (const char *text, const char *name, GError **error);
