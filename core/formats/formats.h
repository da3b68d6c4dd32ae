/* Finding a format by a text or by a file's name. */
#pragma once

#include "formats/format.h"

/* In the order of FROND_EACH_FORMAT, and then NULL. */
extern const FrondFormat *const frond_formats[];

/* The first format that claims @text, or NULL. */
const FrondFormat *frond_formats_sniff (const char *text);

/* The format that writes files with the extension of @name, or NULL. */
const FrondFormat *frond_formats_find_writer (const char *name);

/* These lists end with NULL, and are never freed. Each extension has its dot. */
const char *const *frond_formats_get_writable_extensions (void);
const char *const *frond_formats_get_palette_extensions (void);

/* Whether @name ends in @extension, in any letter case. */
gboolean frond_has_extension (const char *name, const char *extension);
