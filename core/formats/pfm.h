/* Portable float maps. */
#pragma once

#include "base/image.h"

/* Writes the first three values of each pixel. PFM, like @image, has its bottom row first. */
gboolean frond_pfm_write (GFile *file, const FrondImage *image, GError **error);
