#include "base/oklab.h"

#include <glib.h>
#include <math.h>

/* The matrices are given to ten digits, so a colour on the gamut's edge comes back a little off. */
#define EDGE 1e-6
#define BISECTIONS 16

static void
multiply (const double matrix[3][3], const double in[3], double out[3])
{
  for (int row = 0; row < 3; row++)
    out[row] = matrix[row][0] * in[0] + matrix[row][1] * in[1] + matrix[row][2] * in[2];
}

void
frond_oklab_from_srgb (const double srgb[3], double lab[3])
{
  static const double to_cones[3][3] = { { 0.4122214708, 0.5363325363, 0.0514459929 },
                                         { 0.2119034982, 0.6806995451, 0.1073969566 },
                                         { 0.0883024619, 0.2817188376, 0.6299787005 } };
  static const double to_lab[3][3] = { { 0.2104542553, 0.7936177850, -0.0040720468 },
                                       { 1.9779984951, -2.4285922050, 0.4505937099 },
                                       { 0.0259040371, 0.7827717662, -0.8086757660 } };
  double linear[3], cones[3];
  for (int c = 0; c < 3; c++)
    linear[c] = srgb[c] <= 0.04045 ? srgb[c] / 12.92 : pow ((srgb[c] + 0.055) / 1.055, 2.4);
  multiply (to_cones, linear, cones);
  for (int c = 0; c < 3; c++)
    cones[c] = cbrt (cones[c]);
  multiply (to_lab, cones, lab);
}

/* Returns whether the colour, with @share of its chroma, is in the gamut. */
static gboolean
to_linear (const double lab[3], double share, double linear[3])
{
  static const double to_cones[3][3] = { { 1, 0.3963377774, 0.2158037573 },
                                         { 1, -0.1055613458, -0.0638541728 },
                                         { 1, -0.0894841775, -1.2914855480 } };
  static const double to_rgb[3][3] = { { 4.0767416621, -3.3077115913, 0.2309699292 },
                                       { -1.2684380046, 2.6097574011, -0.3413193965 },
                                       { -0.0041960863, -0.7034186147, 1.7076147010 } };
  double cones[3];
  multiply (to_cones, (double[]) { CLAMP (lab[0], 0, 1), share * lab[1], share * lab[2] }, cones);
  for (int c = 0; c < 3; c++)
    cones[c] *= cones[c] * cones[c];
  multiply (to_rgb, cones, linear);
  return MIN (MIN (linear[0], linear[1]), linear[2]) >= -EDGE
         && MAX (MAX (linear[0], linear[1]), linear[2]) <= 1 + EDGE;
}

void
frond_oklab_to_srgb (const double lab[3], double srgb[3])
{
  double linear[3];
  if (!to_linear (lab, 1, linear))
  {
    double inside = 0, outside = 1;
    for (int i = 0; i < BISECTIONS; i++)
    {
      const double middle = (inside + outside) / 2;
      *(to_linear (lab, middle, linear) ? &inside : &outside) = middle;
    }
    to_linear (lab, inside, linear);
  }
  for (int c = 0; c < 3; c++)
  {
    const double value =
        linear[c] <= 0.0031308 ? 12.92 * linear[c] : 1.055 * pow (linear[c], 1 / 2.4) - 0.055;
    srgb[c] = CLAMP (value, 0, 1);
  }
}

double
frond_oklab_distance (const double a[3], const double b[3])
{
  return hypot (a[0] - b[0], hypot (a[1] - b[1], a[2] - b[2]));
}
