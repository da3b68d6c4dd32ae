/* Scenes in the text chunks of a PNG. */
#pragma once

#include "base/error.h"

/* Returns the text of the Frond scene or the flam3 genome that the PNG carries, or NULL. A text of
 * more than @limit bytes is cut off somewhere past that. */
GBytes *frond_png_text_find_scene (const char *bytes, gsize length, gsize limit, GError **error);
