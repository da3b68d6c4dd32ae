/* Opaque copies under affine maps. */
#pragma once

#include "engines/backend.h"
#include "plan/plan.h"

/* Returns F, or NULL with the error in @task. */
FrondImage *frond_collage_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task);
