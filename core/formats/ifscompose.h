/* Designs of GIMP's own IFS Fractal plug-in, from its files and its parasite. */
#pragma once

#include "formats/entry.h"

gboolean frond_ifscompose_sniff (const char *text);

/* Returns one entry, or NULL. */
GPtrArray *frond_ifscompose_read (const char *text, const char *name, GError **error);
