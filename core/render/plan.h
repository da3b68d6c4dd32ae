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

typedef struct FrondPlan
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
  /* For a very close view: words whose images of the measure make up what it shows. Their
   * probabilities, and so the result, are multiplied by @boost to stay within floats. */
  const GArray *roots;
  double boost;
  double density;    /* the typical one to expose for, with the boost */
  FrondPoint period; /* in whole pixels, if the plane is folded onto the picture; or else 0 */
  const struct FrondPlan *whole; /* if this is one strip of a larger picture */
} FrondPlan;

static inline const FrondPlan *
frond_plan_get_whole (const FrondPlan *plan)
{
  return plan->whole ? plan->whole : plan;
}

/* The box in the scene around what @plan shows. */
static inline FrondBox
frond_plan_get_view (const FrondPlan *plan)
{
  return frond_box_transform ((FrondBox) { 0, 0, plan->width, plan->height },
                              frond_affine_invert (plan->to_pixels));
}

/* @plan on a grid @fineness times as fine, with a @margin of so many of its cells, and as many
 * samples in all. */
static inline FrondPlan
frond_plan_refine (const FrondPlan *plan, int fineness, double margin)
{
  FrondPlan fine = *plan;
  fine.width = fineness * plan->width + (int) (2 * margin);
  fine.height = fineness * plan->height + (int) (2 * margin);
  fine.quality = plan->quality * plan->width * plan->height / fine.width / fine.height;
  fine.to_pixels = frond_affine_compose ((FrondAffine) { fineness, 0, 0, fineness, margin, margin },
                                         plan->to_pixels);
  fine.period = (FrondPoint) { fineness * plan->period.x, fineness * plan->period.y };
  return fine;
}

#define FROND_DEFAULT_QUALITY 100.0
