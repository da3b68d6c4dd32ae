/* What an engine is asked to do. Every engine returns a FrondImage with its bottom row first:
 *
 *   weights colouring   each pixel's share of the red, green and blue measures
 *   blend colouring     its share times its mean colour, and in the fourth value the share
 *   condensation        F */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "render/survey.h"

/* A working sheet of the last render. Feedback starts from it, if it has texels, instead of from
 * nothing, and leaves its own there. The result then lags a little behind a moving scene. */
typedef struct
{
  FrondImage *texels;
  FrondAffine to_scene, frame; /* as in its pyramid */
  gboolean squeezed;           /* it is nonlinear feedback's, and @to_scene is from that plane */
} FrondTrace;

typedef struct
{
  const FrondSystem *system;
  const FrondSurvey *survey;
  FrondAffine to_pixels; /* from the scene, with y up */
  int width, height;
  double quality; /* samples per pixel, or the same care spent another way */
  guint64 seed;
  const FrondCondensation *condensation; /* resolved; NULL for the measure */
  const FrondImage *input;               /* its picture */
  FrondTrace *trace;                     /* may be NULL */
} FrondPlan;

#define FROND_DEFAULT_QUALITY 100.0
