/* Portable float maps. */
#pragma once

#include "base/image.h"

/* Writes the first three values of each pixel of @strip, which begins at row @first of @height.
 * PFM has its bottom row first. */
gboolean frond_pfm_write (GOutputStream *stream, const FrondImage *strip, int first, int height,
                          GError **error);
