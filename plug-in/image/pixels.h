/* Moving pixels between Frond's pictures and GIMP's drawables. */
#pragma once

#include "request/paint.h"
#include "request/request.h"

/* Returns @area of @drawable, in its own coordinates, as four floats of @format per pixel. It is
 * scaled down to at most @limit pixels a side. */
FrondImage *frond_pixels_read (GimpDrawable *drawable, GeglRectangle area, int limit,
                               const char *format, GError **error);

/* Returns @drawable as a condensation picture, scaled down if it is very large. */
FrondImage *frond_pixels_read_picture (GimpDrawable *drawable, GError **error);

typedef struct
{
  GimpDrawable *drawable;
  GeglRectangle area;
  FrondPaint paint;
  gboolean to_shadow;
  GimpImage *selection; /* if set, its selection multiplies the picture, which has its size */
  GeglBuffer *buffer;   /* if set, it is painted on in the drawable's place */
  gboolean found_paint; /* becomes set unless the area was wholly transparent */
} FrondPainter;

/* A FrondStripFunc for a FrondPainter: composites the strip onto what the drawable holds. */
gboolean frond_pixels_paint (FrondImage *strip, int first, gpointer data, GError **error);
