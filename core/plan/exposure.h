/* How bright a measure is drawn. Every way of developing takes its factors from here. */
#pragma once

#include "plan/plan.h"

/* All but the gain are for a plan of a measure. */
typedef struct
{
  double gain;       /* the tone's exposure, as a factor */
  double to_typical; /* takes a pixel's share of the measure to multiples of the typical one, */
  double to_flame_density; /* or to the density of which flam3 takes the logarithm, */
  double flame_brightness; /* which is then multiplied by this */
} FrondExposure;

FrondExposure frond_exposure_get (const FrondPlan *plan, const FrondTone *tone);

/* The typical density that @plan's view should be exposed for, without any boost. */
double frond_exposure_find_density (const FrondPlan *plan, FrondTask *task);

/* The same for a picture @aspect times as wide as it is high, or 0 if that cannot be drawn. */
double frond_exposure_choose_density (const FrondScene *scene, double aspect);
