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
sinc (double t)
{
  return t > 0 ? sin (G_PI * t) / (G_PI * t) : 1;
}

/* Falls from 1 to 0, and stays high for longer as @power grows. */
static double
sine_power (double t, double power)
{
  const double rise = 4 * pow (t, power / G_LN10);
  return rise < 2 ? acos (rise - 1) / G_PI : 0;
}

double
frond_filter_weigh (FrondFilter shape, double t)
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
  case FROND_FILTER_QUADRATIC:
    return t < 0.5 ? 0.75 - t * t : t < 1.5 ? (1.5 - t) * (1.5 - t) / 2 : 0;
  case FROND_FILTER_HANN:
    return sinc (t) * (0.5 + 0.5 * cos (G_PI * t));
  case FROND_FILTER_HAMMING:
    return sinc (t) * (0.54 + 0.46 * cos (G_PI * t));
  case FROND_FILTER_BLACKMAN:
    return sinc (t) * (0.42 + 0.5 * cos (G_PI * t) + 0.08 * cos (2 * G_PI * t));
  /* flam3 applies Lanczos's window twice. */
  case FROND_FILTER_LANCZOS2:
    return t < 2 ? sinc (t) * sinc (t / 2) * sinc (t / 2) : 0;
  case FROND_FILTER_LANCZOS3:
    return t < 3 ? sinc (t) * sinc (t / 3) * sinc (t / 3) : 0;
  case FROND_FILTER_SOFT_MITCHELL:
    return cubic (t, 0.42, 0.29);
  case FROND_FILTER_SINEPOW5:
    return sine_power (t, 5);
  case FROND_FILTER_SINEPOW10:
    return sine_power (t, 10);
  case FROND_FILTER_SINEPOW15:
    return sine_power (t, 15);
  default:
    return exp (-2 * t * t);
  }
}

double
frond_filter_support (FrondFilter shape)
{
  static const double supports[] = { 1.5, 0.5, 1, 2, 2, 2, 1, 1.5, 1, 1, 1, 2, 3, 2, 1, 1, 1 };
  return supports[shape];
}

FrondTaps
frond_filter_taps (FrondFilter shape, double radius, int fineness, int margin)
{
  double bins = radius * fineness, total = 0;
  FrondTaps taps = { NULL, (int) (2 * frond_filter_support (shape) * bins) + 1 };
  taps.count += (taps.count ^ fineness) & 1;
  taps.fineness = fineness;
  taps.offset = fineness * margin - (taps.count - fineness) / 2;
  taps.weights = g_new (float, taps.count);
  for (int i = 0; i < taps.count; i++)
    total += taps.weights[i] =
        (float) (bins > 0 ? frond_filter_weigh (shape, fabs (i + 0.5 - taps.count / 2.0) / bins)
                          : 1);
  /* A filter narrower than a bin can miss them all. */
  for (int i = 0; i < taps.count; i++)
    taps.weights[i] = (float) (total > 1e-30 ? taps.weights[i] / total : 1.0 / taps.count);
  return taps;
}
