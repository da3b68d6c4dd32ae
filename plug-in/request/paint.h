/* How one pixel of a picture meets one of a layer. The preview and OK share this. */
#pragma once

#include <babl/babl.h>

#include "develop/composite.h"

typedef struct
{
  FrondBlend blend;
  gboolean keep_alpha; /* paint only where, and as much as, the layer is already opaque */
  FrondPixel matte;    /* shows through where a drawable without alpha would be transparent */
} FrondPaint;

/* Whether the result owes nothing to the old pixels. */
static inline gboolean
frond_paint_hides (const FrondPaint *paint)
{
  return paint->blend == FROND_BLEND_REPLACE && !paint->keep_alpha;
}

/* @old and the result have straight alpha, which is rounded up to @levels steps unless that is 0.
 */
static inline FrondPixel
frond_paint_pixel (FrondPixel above, FrondPixel old, const FrondPaint *paint, gboolean has_alpha,
                   float levels)
{
  /* Even the hidden colour of a transparent pixel is kept where nothing is painted. */
  if (above[3] == 0 && !frond_paint_hides (paint))
    return old;
  float alpha = paint->keep_alpha ? 1 : old[3];
  FrondPixel below = old * alpha;
  below[3] = alpha;
  FrondPixel result = frond_composite (above, below, paint->blend);
  if (!has_alpha)
    return frond_composite (result, paint->matte, FROND_BLEND_OVER);
  result = frond_unpremultiply (result, levels);
  if (paint->keep_alpha)
    result[3] = old[3];
  return result;
}

/* From a picture's primaries to those of @format, which is RGBA float. NULL if they are the same.
 */
static inline const Babl *
frond_paint_get_conversion (const Babl *format)
{
  const Babl *own = babl_format ("RGBA float");
  return format == own ? NULL : babl_fish (own, format);
}

/* Returns @pixels converted, in @spare if that changes them. A change of primaries is linear, so
 * premultiplied pixels can pass for straight ones. Both must be aligned, or babl crashes. */
static inline const FrondPixel *
frond_paint_convert (const Babl *conversion, const FrondPixel *pixels, FrondPixel *spare, int count)
{
  if (!conversion)
    return pixels;
  babl_process (conversion, pixels, spare, count);
  return spare;
}
