#include "formats/hsv.h"

#include <glib.h>
#include <math.h>

void
frond_rgb_to_hsv (const double rgb[3], double hsv[3])
{
  int top = rgb[1] > rgb[0];
  top = rgb[2] > rgb[top] ? 2 : top;
  const double value = rgb[top], chroma = value - MIN (MIN (rgb[0], rgb[1]), rgb[2]);
  const double sixths =
      chroma > 0 ? 2 * top + (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / chroma : 0;
  hsv[0] = sixths / 6 + (sixths < 0);
  hsv[1] = value > 0 ? chroma / value : 0;
  hsv[2] = value;
}

void
frond_hsv_to_rgb (const double hsv[3], double rgb[3])
{
  for (int c = 0; c < 3; c++)
  {
    const double sixths_away = fabs (remainder (6 * hsv[0] - 2 * c, 6));
    rgb[c] = hsv[2] * (1 - hsv[1] * CLAMP (sixths_away - 1, 0, 1));
  }
}
