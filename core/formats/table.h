/* Tables of coefficients from web pages and spreadsheets: a row or a column for each map. */
#pragma once

#include "formats/entry.h"

/* Returns an entry for each table in @text, or NULL. @claimed is set if it was plainly meant as a
 * table, so that it must not be read another way. */
GPtrArray *frond_table_read (const char *text, const char *name, gboolean *claimed, GError **error);
