/* Opaque copies under nonlinear maps that have an inverse. */
#pragma once

#include "engines/backend.h"
#include "plan/plan.h"

/* If it cannot, @error names the map and the reason. */
gboolean frond_tracing_can_draw (const FrondScene *scene, GError **error);

/* Returns F, or NULL with the error in @task. */
FrondImage *frond_tracing_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task);
