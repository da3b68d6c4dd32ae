#include "develop/composite.h"

#include "develop/curve.h"

FrondPixel
frond_pixel_from_srgb (const double color[3])
{
  FrondPixel pixel = { 0, 0, 0, 1 };
  for (int c = 0; c < 3; c++)
    pixel[c] = (float) frond_srgb_to_linear (color[c], NULL);
  return pixel;
}

void
frond_picture_set_background (FrondImage *picture, const double color[3], gboolean encoded)
{
  const FrondPixel background = frond_pixel_from_srgb (color);
  g_autofree FrondCurve *to_srgb = frond_curve_new (frond_linear_to_srgb, NULL);
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  encoded &= frond_pixel_peak (background) > 0;
  for (gsize i = 0; i < frond_image_count (picture); i++)
  {
    FrondPixel above = picture->pixels[i];
    picture->pixels[i] = frond_composite (above, background, FROND_BLEND_OVER);
    for (int c = 0; encoded && above[3] < 1 && c < 3; c++)
      picture->pixels[i][c] = frond_curve_at (to_linear, frond_curve_at (to_srgb, above[c])
                                                             + (1 - above[3]) * (float) color[c]);
  }
}
