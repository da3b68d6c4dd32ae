/* How one pixel of a picture meets one of a layer. The preview and OK share this. */
#pragma once

#include "develop/composite.h"

typedef struct
{
  FrondBlend blend;
  gboolean keep_alpha; /* paint only where, and as much as, the layer is already opaque */
  FrondPixel matte;    /* shows through where a drawable without alpha would be transparent */
} FrondPaint;

/* @old and the result have straight alpha, which is rounded up to @levels steps unless that is 0.
 */
static inline FrondPixel
frond_paint_pixel (FrondPixel above, FrondPixel old, const FrondPaint *paint, gboolean has_alpha,
                   float levels)
{
  /* Even the hidden colour of a transparent pixel is kept where nothing is painted. */
  if (above[3] == 0 && (paint->blend != FROND_BLEND_REPLACE || paint->keep_alpha))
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
