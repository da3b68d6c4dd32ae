/* Reading with a limit, and writing that never leaves half a file. */
#pragma once

#include "base/error.h"

/* Returns the file's first @limit bytes, or all of it if it is shorter. */
GBytes *frond_file_read (GFile *file, gsize limit, GError **error);

typedef gboolean (*FrondWriteFunc) (GOutputStream *stream, gconstpointer data, GError **error);

/* Replaces @file with what @write produces. On failure the old file, or none, is left. */
gboolean frond_file_write (GFile *file, FrondWriteFunc write, gconstpointer data, GError **error);
gboolean frond_file_write_text (GFile *file, const char *text, GError **error);
