/* Moving pixels between Frond's pictures and GIMP's drawables. */
#pragma once

#include "request/paint.h"
#include "request/request.h"

/* Returns @area of @drawable, in its own coordinates, as four floats of @format per pixel. It is
 * scaled down to at most @limit pixels a side. */
FrondImage *frond_pixels_read (GimpDrawable *drawable, GeglRectangle area, int limit,
                               const char *format, GError **error);

/* Enough to judge a picture's shape and colours by. */
#define FROND_SKETCH_SIDE 512

/* Returns @drawable as a picture to draw with, scaled down if a side is longer than @limit. */
FrondImage *frond_pixels_read_picture (GimpDrawable *drawable, int limit, GError **error);

/* Colours @scene with a palette of @drawable's main colours. */
gboolean frond_pixels_read_palette (GimpDrawable *drawable, FrondScene *scene, GError **error);

typedef struct
{
  GimpDrawable *drawable;
  GeglRectangle area;
  FrondPaint paint;
  gboolean to_shadow;
  GimpImage *selection; /* if set, its selection multiplies the picture, which has its size */
  GeglBuffer *buffer;   /* if set, it is painted on in the drawable's place */
  gboolean found_paint; /* becomes set if anything was there that the paint does not hide */
} FrondPainter;

/* A FrondStripFunc for a FrondPainter: composites the strip onto what the drawable holds. */
gboolean frond_pixels_paint (FrondImage *strip, int first, gpointer data, GError **error);
