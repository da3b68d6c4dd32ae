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
