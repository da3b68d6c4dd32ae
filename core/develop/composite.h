/* Laying pictures over one another. Pixels are premultiplied linear light. */
#pragma once

#include "base/image.h"
#include "base/task.h"

typedef enum
{
  FROND_BLEND_OVER,
  FROND_BLEND_ADD,
  FROND_BLEND_SCREEN,
  FROND_BLEND_REPLACE,
} FrondBlend;

static inline FrondPixel
frond_composite (FrondPixel above, FrondPixel below, FrondBlend blend)
{
  FrondPixel result = above;
  if (blend == FROND_BLEND_OVER)
    result += below * (1 - above[3]);
  else if (blend != FROND_BLEND_REPLACE)
  {
    result += below - below * above * (blend == FROND_BLEND_SCREEN ? 1.0F : 0.0F);
    result[3] = above[3] + below[3] * (1 - above[3]);
  }
  return result;
}

/* The alpha, raised as far as the pixel's light needs. */
static inline float
frond_pixel_cover (FrondPixel pixel)
{
  return MAX (pixel[3], MIN (frond_pixel_peak (pixel), 1));
}

/* Divides the colour by alpha, after rounding alpha up to one of @levels steps (0 for floats).
 * Rounding it afterwards would change the light of faint pixels, or lose it. */
static inline FrondPixel
frond_unpremultiply (FrondPixel pixel, float levels)
{
  float alpha = frond_pixel_cover (pixel);
  if (levels > 0)
    alpha = (float) (int) (alpha * levels + 0.98F) / levels;
  if (!(alpha > 0))
    return (FrondPixel) { 0 };
  pixel /= alpha;
  pixel[3] = alpha;
  return pixel;
}

/* An opaque pixel of an sRGB colour. */
FrondPixel frond_pixel_from_srgb (const double color[3]);
