#include "dialog/model/knots.h"

#include <string.h>

#define TOLERANCE (1.0 / 255)

int
frond_knots_find_next (FrondKnots knots, int index, int step)
{
  for (index += step; index >= 0 && index <= FROND_LAST_KNOT; index += step)
    if (knots & frond_knot (index))
      return index;
  return -1;
}

/* Fritsch and Butland's slope, with which the curve never overshoots a knot. */
static double
find_slope (FrondKnots knots, const double *values, int knot)
{
  const int before = frond_knots_find_next (knots, knot, -1),
            after = frond_knots_find_next (knots, knot, 1);
  if (before >= 0 && after >= 0)
  {
    const int left = knot - before, right = after - knot;
    const double in = (values[knot] - values[before]) / left,
                 out = (values[after] - values[knot]) / right;
    return in * out > 0 ? 3 * (left + right) / ((left + 2 * right) / in + (2 * left + right) / out)
                        : 0;
  }
  /* At an end the curve does not bend. */
  const int other = MAX (before, after);
  const double chord = (values[other] - values[knot]) / (other - knot);
  return frond_knots_find_next (knots, other, other > knot ? 1 : -1) < 0
             ? chord
             : (3 * chord - find_slope (knots, values, other)) / 2;
}

void
frond_knots_join (FrondKnots knots, double values[FROND_CURVE_POINTS])
{
  for (int i = 0; i <= FROND_LAST_KNOT; i++)
  {
    const int low = frond_knots_find_next (knots, i, -1),
              high = frond_knots_find_next (knots, i, 1);
    if (knots & frond_knot (i))
      continue;
    if (low < 0 || high < 0)
    {
      values[i] = values[MAX (low, high)];
      continue;
    }
    const double t = (double) (i - low) / (high - low), u = 1 - t;
    const double value =
        values[low] + (values[high] - values[low]) * t * t * (3 - 2 * t)
        + (high - low) * t * u
              * (u * find_slope (knots, values, low) - t * find_slope (knots, values, high));
    values[i] = round (1e5 * value) / 1e5;
  }
}

/* The value that joining would change most, or -1 if none by more than @tolerance. */
static int
find_worst (FrondKnots knots, const double *values, double tolerance)
{
  double joined[FROND_CURVE_POINTS];
  memcpy (joined, values, sizeof joined);
  frond_knots_join (knots, joined);
  int worst = -1;
  for (int i = 0; i <= FROND_LAST_KNOT; i++)
  {
    worst = fabs (joined[i] - values[i]) > tolerance ? i : worst;
    tolerance = MAX (tolerance, fabs (joined[i] - values[i]));
  }
  return worst;
}

gboolean
frond_knots_describe (FrondKnots knots, const double values[FROND_CURVE_POINTS])
{
  return find_worst (knots, values, 1e-9) < 0;
}

FrondKnots
frond_knots_fit (const double values[FROND_CURVE_POINTS])
{
  FrondKnots knots = frond_knot (0) | frond_knot (FROND_LAST_KNOT);
  for (int worst; (worst = find_worst (knots, values, TOLERANCE)) >= 0;)
    knots |= frond_knot (worst);
  for (int i = 1; i < FROND_LAST_KNOT; i++)
    if (find_worst (knots & ~frond_knot (i), values, TOLERANCE) < 0)
      knots &= ~frond_knot (i);
  return knots;
}
