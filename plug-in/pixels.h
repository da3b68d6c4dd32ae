/* Moving pixels between Frond's pictures and GIMP's drawables. */
#pragma once

#include "paint.h"
#include "request.h"

/* Returns @area of @drawable, in its own coordinates, as four floats of @format per pixel. It is
 * scaled down to at most @limit pixels a side. */
FrondImage *frond_pixels_read (GimpDrawable *drawable, GeglRectangle area, int limit,
                               const char *format, GError **error);

/* Returns @drawable as a condensation picture, scaled down if it is very large. */
FrondImage *frond_pixels_read_picture (GimpDrawable *drawable, GError **error);

/* Composites @picture onto what @from holds in @area, and writes the result to @to.
 * Returns whether @from was wholly transparent there. */
gboolean frond_pixels_composite (const FrondImage *picture, GeglBuffer *from, GeglBuffer *to,
                                 const GeglRectangle *area, const FrondPaint *paint);

/* Multiplies @picture, which has the image's size, by the selection if there is one. */
void frond_pixels_apply_selection (FrondImage *picture, GimpImage *image);
