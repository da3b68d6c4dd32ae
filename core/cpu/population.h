/* Condensation for any maps, on the CPU: a population of points carries F's light. */
#pragma once

#include "cpu/kernels.h"
#include "render/plan.h"

/* Returns F, or NULL with the error in @task. */
FrondImage *frond_population_run (const FrondPlan *plan, const FrondKernels *kernels,
                                  FrondTask *task);
