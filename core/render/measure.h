/* Running the chosen engine, going on with it, and choosing again when it or its back end fails. */
#pragma once

#include "engines/chaos/chaos.h"
#include "render/backends.h"

/* What all parts of one render share. */
typedef struct
{
  FrondBackends *backends;
  const FrondScene *scene;
  FrondRenderOptions options;
  FrondReport *report;
  FrondTask *task;
} FrondRenderCall;

/* What an engine has made of a plan so far. It is empty when all zero. */
typedef struct FrondMeasure
{
  FrondPlan *root; /* what that plan was copied from */
  int width, height;
  double wanted, reached; /* qualities */
  FrondChaos *chaos;      /* for the chaos game, and for any other engine: */
  FrondImage *image;
  gboolean leaks; /* as in FrondQuestion, at the wanted quality */
  FrondCapabilities capabilities;
  FrondReport report;
} FrondMeasure;

void frond_measure_clear (FrondMeasure *measure);

typedef enum
{
  FROND_YIELD_NOTHING,
  FROND_YIELD_MEASURE,
  /* The picture with flame density, where the back end can make it, or else the measure. */
  FROND_YIELD_FLAME,
} FrondYield;

/* Where the choice of engine would lead to something else, the measure is left as it is. */
typedef enum
{
  FROND_ALLOW_ANYTHING,
  FROND_ALLOW_CHAOS,
  FROND_ALLOW_GOING_ON, /* with the chaos game that the measure has */
} FrondAllowance;

typedef struct
{
  FrondPlan *root;
  FrondPlan plan; /* for the engine */
  gsize memory;   /* for histograms */
  FrondPause pause;
  gboolean keep; /* the measure will be used again */
  FrondAllowance allowed;
  FrondYield yield;
  FrondGrid grid;      /* for a flame: how the plan refines the root */
  gboolean plain_tile; /* a wallpaper's group is left out */
} FrondMeasureRequest;

typedef struct
{
  FrondImage *image; /* the caller's; NULL on failure */
  gboolean developed;
} FrondMeasureResult;

/* Takes @measure, which is empty or of the same plan at some quality, towards the plan's quality.
 * It starts again only where going on would give another result. Fills in the call's report. */
FrondMeasureResult frond_measure_draw (FrondMeasure *measure, const FrondMeasureRequest *request,
                                       const FrondRenderCall *call);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondMeasure, frond_measure_clear)
