/* What an engine is asked to do: everything that is decided before drawing. */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "plan/survey.h"

#define FROND_DEFAULT_QUALITY 100.0

/* What the engine returns, as a FrondImage with its bottom row first. */
typedef enum
{
  /* With weights colouring, each pixel's share of the red, green and blue measures. Otherwise its
   * share times its mean colour, and in the fourth value the share. */
  FROND_PLAN_MEASURE,
  FROND_PLAN_SET,          /* the same, to be developed as a solid shape */
  FROND_PLAN_ESCAPE,       /* escape levels */
  FROND_PLAN_CONDENSATION, /* F; with opaque copies, its alpha is the fourth value */
} FrondPlanKind;

/* A working sheet of the last render. Feedback starts from it, if it has texels, instead of from
 * nothing, and leaves its own there. The result then lags a little behind a moving scene. */
typedef struct
{
  FrondImage *texels;
  FrondAffine to_scene, frame; /* as in its pyramid */
  gboolean squeezed;           /* it is nonlinear feedback's, and @to_scene is from that plane */
} FrondWarmStart;

/* frond_plan_new() makes the plan of a picture. Those of its strips, tiles and finer grids are
 * plain copies with some fields changed, and must not outlive it. */
typedef struct FrondPlan
{
  FrondPlanKind kind;
  FrondSystem *system;
  FrondSurvey *survey;
  FrondAffine to_pixels; /* from the scene, with y up */
  int width, height;
  double quality;  /* samples per pixel of the picture, or the same care spent another way */
  double n_pixels; /* how many of those pixels' samples this plan is to take */
  guint64 seed;
  double density;             /* the typical one to expose a measure for, with the boost */
  FrondWarmStart *warm_start; /* may be NULL */
  gboolean
      hasty; /* a frame of a drag, for which engines cut short what does not grow with the size */

  FrondCondensation condensation; /* resolved, */
  const FrondImage *input;        /* and its picture, if the source is one */
  GBytes *built_in;               /* keeps that picture, if it is not the caller's */

  gboolean deep; /* the view is very close, and is drawn from: */
  GArray *roots; /* words whose images of the measure make up what it shows. Their probabilities, */
  double boost;  /* and so the result, are multiplied by this to stay within floats */

  gboolean seamless; /* the plane is folded onto the picture, */
  FrondPoint period; /* and repeats after so many whole pixels */
  FrondPoint center; /* of the picture, in the scene; the wallpaper group turns about it */
  guint32 images;    /* a bit for each of its motions, besides the identity, that engines draw */

  gboolean is_strip;             /* this is one of the pieces in which a picture is drawn, */
  const struct FrondPlan *whole; /* and this is that picture's plan */
} FrondPlan;

/* A grid of bins that is finer than the picture's pixels, and reaches past its edges. */
typedef struct
{
  int fineness; /* bins along a pixel's side */
  int margin;   /* in pixels */
} FrondGrid;

/* Surveys and frames @scene, at the default quality. Fails as frond_survey() does. */
FrondPlan *frond_plan_new (const FrondScene *scene, int width, int height, GError **error);

/* The same for a valid @scene, with a survey that is at hand. */
FrondPlan *frond_plan_new_surveyed (const FrondScene *scene, const FrondSurvey *survey, int width,
                                    int height);
FrondPlan *frond_plan_ref (FrondPlan *plan);
void frond_plan_unref (FrondPlan *plan);

/* Weighs the maps of @scene, the plan's own, to spread the measure evenly over the set, if the maps
 * still converge then. */
void frond_plan_even_out (FrondPlan *plan, const FrondScene *scene);

/* @plan on a grid @fineness times as fine, with a @margin of so many of its cells, and as many
 * samples in all. */
FrondPlan frond_plan_refine (const FrondPlan *plan, int fineness, double margin);

/* The plan of one part of a sum, with its own seed and its share of the samples; or of any other
 * scene, @plan itself. A sum whose mass is below 1 takes that much fewer samples in all. */
FrondPlan frond_plan_get_part (const FrondPlan *plan, guint index);

static inline const FrondPlan *
frond_plan_get_whole (const FrondPlan *plan)
{
  return plan->is_strip ? plan->whole : plan;
}

/* The box in the scene around what @plan shows. */
static inline FrondBox
frond_plan_get_view (const FrondPlan *plan)
{
  return frond_box_transform ((FrondBox) { 0, 0, plan->width, plan->height },
                              frond_affine_invert (plan->to_pixels));
}

static inline double
frond_plan_count_samples (const FrondPlan *plan)
{
  return plan->quality * plan->n_pixels;
}

static inline double
frond_plan_get_samples_per_bin (const FrondPlan *plan)
{
  return frond_plan_count_samples (plan) / plan->width / plan->height;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondPlan, frond_plan_unref)
