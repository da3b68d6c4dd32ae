/* The render that OK would make, drawn in passes that each add to the samples of the last. */
#pragma once

#include "render/renderer.h"

typedef struct
{
  FrondRenderState *state;
  /* The best picture so far, and what it was drawn from. */
  const FrondImage *picture;
  GBytes *shared; /* owns the picture, which is its data */
  FrondScene *scene;
  FrondRenderOptions options;
  FrondReport report;

  gboolean by_points;        /* the state is the chaos game's */
  double first_seconds;      /* that the last first pass took, or had taken when it was given up */
  double developing_seconds; /* that the last pass without new samples took */
  double pause;              /* of the last pass */
  double sampling_seconds;   /* of all passes, without their planning and developing */
} FrondRefinement;

/* An all-zero refinement is empty. */
void frond_refinement_clear (FrondRefinement *refinement);

/* The quality of the samples at hand that a pass would keep, or 0. */
double frond_refinement_get_quality (const FrondRefinement *refinement, const FrondScene *scene,
                                     const FrondRenderOptions *options);

/* Whether the picture is the one asked for, at whatever quality. */
gboolean frond_refinement_has_picture (const FrondRefinement *refinement, const FrondScene *scene,
                                       const FrondRenderOptions *options);

/* Whether it has that quality too. */
gboolean frond_refinement_is_complete (const FrondRefinement *refinement, const FrondScene *scene,
                                       const FrondRenderOptions *options);

/* Makes the picture from the samples at hand, unless it is there already. */
void frond_refinement_develop (FrondRefinement *refinement, FrondRenderer *renderer,
                               const FrondScene *scene, FrondRenderOptions options,
                               FrondTask *task);

/* Makes one pass. @options' stop ends it early; cancelling @task loses the samples. */
void frond_refinement_advance (FrondRefinement *refinement, FrondRenderer *renderer,
                               const FrondScene *scene, FrondRenderOptions options,
                               FrondTask *task);

/* How long a render from nothing would take at @quality, or 0 if that is not known yet. */
double frond_refinement_expect_seconds (const FrondRefinement *refinement, double quality);
