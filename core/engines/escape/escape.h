/* The escape-time engine. plan/escape.h describes the search. */
#pragma once

#include "engines/backend.h"

/* Returns each pixel's level, or NULL with the error in @task. */
FrondImage *frond_escape_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task);
