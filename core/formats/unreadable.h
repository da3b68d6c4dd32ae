/* Formats that people may well bring, and that Frond does not read. */
#pragma once

#include "base/error.h"

/* Returns what the file is and what to do instead, or NULL if it is none of them. @text is the
 * decoded file, or NULL. The marks are loose, so ask only about a file that gave no scene. */
char *frond_unreadable_describe (const char *bytes, gsize length, const char *text);
