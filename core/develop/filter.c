#include "develop/filter.h"

/* Mitchell and Netravali's family of cubics. */
static double
cubic (double t, double b, double c)
{
  if (t < 1)
    return ((12 - 9 * b - 6 * c) * t + (12 * b + 6 * c - 18)) * t * t + 6 - 2 * b;
  return t < 2 ? (((-b - 6 * c) * t + 6 * b + 30 * c) * t - 12 * b - 48 * c) * t + 8 * b + 24 * c
               : 0;
}

static double
weigh (FrondFilter shape, double t)
{
  switch (shape)
  {
  case FROND_FILTER_BOX:
    return t <= 0.5;
  case FROND_FILTER_TRIANGLE:
    return MAX (1 - t, 0);
  case FROND_FILTER_MITCHELL:
    return cubic (t, 1.0 / 3, 1.0 / 3);
  case FROND_FILTER_CATROM:
    return cubic (t, 0, 0.5);
  case FROND_FILTER_BSPLINE:
    return cubic (t, 1, 0);
  case FROND_FILTER_HERMITE:
    return cubic (t, 0, 0);
  default:
    return exp (-2 * t * t);
  }
}

double
frond_filter_support (FrondFilter shape)
{
  static const double supports[] = { 1.5, 0.5, 1, 2, 2, 2, 1 };
  return supports[shape];
}

FrondTaps
frond_filter_taps (FrondFilter shape, double radius, int fineness)
{
  double bins = radius * fineness, total = 0;
  FrondTaps taps = { NULL, (int) (2 * frond_filter_support (shape) * bins) + 1 };
  taps.count += (taps.count ^ fineness) & 1;
  taps.weights = g_new (float, taps.count);
  for (int i = 0; i < taps.count; i++)
    total += taps.weights[i] =
        (float) (bins > 0 ? weigh (shape, fabs (i + 0.5 - taps.count / 2.0) / bins) : 1);
  /* A filter narrower than a bin can miss them all. */
  for (int i = 0; i < taps.count; i++)
    taps.weights[i] = (float) (total > 1e-30 ? taps.weights[i] / total : 1.0 / taps.count);
  return taps;
}
