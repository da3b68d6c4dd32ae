/* Choosing an engine and a back end for a plan, and falling back when the GPU fails. */
#pragma once

#include "render/gpu-slot.h"
#include "render/plan.h"
#include "render/renderer.h"

void frond_report_add_note (FrondReport *report, const char *note);

/* Returns the engine's result and fills in @report, or returns NULL with the error in @task. */
FrondImage *frond_engine_run (FrondGpuSlot *slot, const FrondPlan *plan,
                              const FrondRenderOptions *options, FrondReport *report,
                              FrondTask *task);
