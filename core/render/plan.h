/* What an engine is asked to do. Every engine returns a FrondImage with its bottom row first:
 *
 *   weights colouring   each pixel's share of the red, green and blue measures
 *   blend colouring     its share times its mean colour, and in the fourth value the share
 *   condensation        F */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "render/survey.h"

typedef struct
{
  const FrondSystem *system;
  const FrondSurvey *survey;
  FrondAffine to_pixels; /* from the scene, with y up */
  int width, height;
  double quality; /* samples per pixel, or the same care spent another way */
  guint64 seed;
} FrondPlan;

#define FROND_DEFAULT_QUALITY 100.0
