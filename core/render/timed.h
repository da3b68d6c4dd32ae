/* Drawing for a time instead of to a quality.
 *
 * The measure is taken to one round quality after another, each as a render of that quality would
 * draw it, so the last can be had again without the clock. The chaos game goes on from one to the
 * next. The other engines start again, and only if there is time to finish. */
#pragma once

#include "render/measure.h"

/* Returns the quality for @plan, at most its own, in the time that the options give. If the picture
 * is in one piece, @measure then has that quality. For strips it is an estimate, from drawing one
 * of them for a short while. */
double frond_timed_draw (FrondMeasure *measure, FrondPlan *plan, const FrondRenderCall *call);
