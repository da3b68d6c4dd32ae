/* A curve of the scene as a monotone cubic spline through a few of its own values, the knots. */
#pragma once

#include "scene/fields.h"

#define FROND_LAST_KNOT (FROND_CURVE_POINTS - 1)

/* A bit for each value that is a knot. There are at least two. */
typedef guint64 FrondKnots;

static inline FrondKnots
frond_knot (int index)
{
  return (FrondKnots) 1 << index;
}

/* The nearest knot after @index in the direction of @step, 1 or -1; or -1 if there is none. */
int frond_knots_find_next (FrondKnots knots, int index, int step);

/* Sets the values between the knots. Outside them the curve is level. */
void frond_knots_join (FrondKnots knots, double values[FROND_CURVE_POINTS]);

/* Whether joining would leave @values as they are. */
gboolean frond_knots_describe (FrondKnots knots, const double values[FROND_CURVE_POINTS]);

/* As few knots as give @values, to within a level of 255. */
FrondKnots frond_knots_fit (const double values[FROND_CURVE_POINTS]);
