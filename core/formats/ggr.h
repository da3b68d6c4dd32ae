/* GIMP's gradients, .ggr. */
#pragma once

#include "formats/entry.h"

gboolean frond_ggr_sniff (const char *text);

/* Returns one entry that is a palette, or NULL. */
GPtrArray *frond_ggr_read (const char *text, const char *name, GError **error);
