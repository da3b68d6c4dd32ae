/* Moving pixels between Frond's pictures and GIMP's drawables. */
#pragma once

#include "request.h"

/* Returns @drawable as a condensation picture, scaled down if it is very large. */
FrondImage *frond_pixels_read_picture (GimpDrawable *drawable, GError **error);

typedef struct
{
  FrondBlend blend;
  gboolean keep_alpha; /* paint only where, and as much as, the layer is already opaque */
  FrondPixel matte;    /* shows through where a drawable without alpha would be transparent */
} FrondPaint;

/* Composites @picture onto what @from holds in @area, and writes the result to @to.
 * Returns whether @from was wholly transparent there. */
gboolean frond_pixels_composite (const FrondImage *picture, GeglBuffer *from, GeglBuffer *to,
                                 const GeglRectangle *area, const FrondPaint *paint);

/* Multiplies @picture, which has the image's size, by the selection if there is one. */
void frond_pixels_apply_selection (FrondImage *picture, GimpImage *image);
