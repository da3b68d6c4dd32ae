/* PNG files. */
#pragma once

#include "base/image.h"

/* Writes a developed picture as sRGB with 8 or 16 bits, with alpha only if it needs it. */
gboolean frond_png_write (GFile *file, const FrondImage *picture, int depth, GError **error);

/* Returns a condensation picture: sRGB values times alpha, top row first. */
FrondImage *frond_png_read (GFile *file, GError **error);
