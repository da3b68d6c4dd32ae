#include "develop/curve.h"

#include <math.h>

FrondCurve *
frond_curve_new (FrondCurveFunc func, gconstpointer data)
{
  const int steps = 1 << FROND_CURVE_STEP_BITS;
  FrondCurve *curve = g_new (FrondCurve, 1);
  for (int i = 0; i < (int) G_N_ELEMENTS (curve->values); i++)
  {
    double x = ldexp (1 + (double) (i % steps) / steps, i / steps - FROND_CURVE_OCTAVES);
    curve->values[i] = (float) func (MIN (x, 1), data);
  }
  return curve;
}

double
frond_srgb_to_linear (double value, gconstpointer unused)
{
  return value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4);
}

double
frond_linear_to_srgb (double value, gconstpointer unused)
{
  return value <= 0.0031308 ? value * 12.92 : 1.055 * pow (value, 1 / 2.4) - 0.055;
}
