/* Feedback for nonlinear and unbounded scenes, after Lawlor: the whole plane is squeezed into one
 * sheet, and each map is looked up through its inverse or drawn as a mesh. */
#pragma once

#include "engines/backend.h"
#include "engines/nonlinear/warps.h"

typedef struct
{
  int first_size, size; /* of the sheets: multigrid doubles from one to the other */
  double tolerance;     /* of the L1 distance that is left to go */
} FrondEffort;

FrondEffort frond_nonlinear_choose_effort (const FrondPlan *plan, const FrondWarper *warper,
                                           const FrondTask *task);

/* Returns the measure or F, or NULL with the error in @task. @leak is the share of the measure
 * that a pass loses or gains, to infinity or to branches that are not followed. */
FrondImage *frond_nonlinear_run (const FrondWarpDomain *domain, FrondEffort effort,
                                 FrondWarper *warper, double *leak, FrondTask *task);
