/* How a picture is divided up: into strips that fit the memory, and into the engine's bins. */
#pragma once

#include "plan/plan.h"

/* How the engine's result becomes the picture. */
typedef enum
{
  FROND_DEVELOP_RAW, /* not at all */
  FROND_DEVELOP_CONDENSATION,
  FROND_DEVELOP_OPAQUE,
  FROND_DEVELOP_SET,
  FROND_DEVELOP_ESCAPE,
  FROND_DEVELOP_FLAME,
  FROND_DEVELOP_MEASURE,
} FrondDevelopment;

/* It does not depend on the threads, or the picture would. */
typedef struct
{
  FrondDevelopment development;
  FrondGrid grid;
  int rows, n_strips;
  gsize histogram_memory;
} FrondLayout;

FrondLayout frond_layout_choose (const FrondPlan *plan, gboolean raw, gsize memory);

/* The plan for the engine, from that of the picture or of a strip. */
FrondPlan frond_layout_refine (const FrondLayout *layout, const FrondPlan *plan);

/* The plan of @rows of @whole from @bottom up, with the samples of its own pixels. */
FrondPlan frond_layout_cut_strip (const FrondPlan *whole, int bottom, int rows);

/* @plan with at most @side pixels each way. */
FrondPlan frond_layout_shrink (const FrondPlan *plan, int side);

/* Whether the chaos game can send its points into one strip, which then needs only its own share of
 * the samples. Otherwise they fall anywhere: each strip follows them all, and keeps its own. */
gboolean frond_layout_can_aim (const FrondPlan *whole, gboolean backend_aims);
