/* Condensation: the fixed point of F = min (1, G + sum s_i w_i (F)). */
#pragma once

#include "engines/backend.h"
#include "plan/plan.h"

/* Returns F, or NULL with the error in @task. */
FrondImage *frond_condensation_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task);
