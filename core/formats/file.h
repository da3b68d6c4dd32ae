/* Reading with a limit, and writing that never leaves half a file. */
#pragma once

#include "base/error.h"

/* Returns the file's first @limit bytes, or all of it if it is shorter. */
GBytes *frond_file_read (GFile *file, gsize limit, GError **error);
GBytes *frond_stream_read (GInputStream *stream, gsize limit, GError **error);

/* Returns a stream whose bytes will take the place of @file, or NULL. */
GOutputStream *frond_file_begin (GFile *file, GError **error);

/* Takes @stream. Without @keep, or on failure, the old file or none is left, and FALSE returned. */
gboolean frond_file_finish (GOutputStream *stream, gboolean keep, GError **error);

gboolean frond_file_write_text (GFile *file, const char *text, GError **error);
