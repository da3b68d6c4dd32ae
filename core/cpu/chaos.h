/* The measure accumulator: random iteration into a histogram. */
#pragma once

#include "cpu/kernels.h"
#include "render/plan.h"

/* Returns the measure, or NULL with the error in @task. Each distinct channel gets a chain of its
 * own, with the plan's full number of samples. */
FrondImage *frond_chaos_run (const FrondPlan *plan, const FrondKernels *kernels, FrondTask *task);

/* How many samples that is. */
double frond_chaos_cost (const FrondPlan *plan);
