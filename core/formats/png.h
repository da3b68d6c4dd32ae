/* PNG files. */
#pragma once

#include "base/image.h"

typedef struct
{
  GOutputStream *stream;
  int height, depth; /* 8 or 16 bits */
  gboolean has_alpha;
  const char *scene; /* text to carry along, or NULL */
  guint threads;
  gboolean is_shape; /* alpha is the share of a pixel that a solid shape covers */
  gboolean
      is_solid;     /* the picture is opaque copies, whose colours and alpha are kept as they are */
  guint32 checksum; /* private */
} FrondPngWriter;

/* Writes the rows of a developed picture from @first on, as sRGB. Strips must come in order.
 * Alpha is made for viewers that blend sRGB values, as browsers do. */
gboolean frond_png_write (FrondPngWriter *writer, const FrondImage *strip, int first,
                          GError **error);

/* Returns a condensation picture: sRGB values times alpha, top row first. */
FrondImage *frond_png_read (GFile *file, GError **error);
FrondImage *frond_png_decode (const void *bytes, gsize length, GError **error);

gboolean frond_png_sniff (const char *bytes, gsize length);
