/* What one render leaves for the next: its engine's result, so that a change of tone does not
 * iterate again, and a trace of its working sheets for a dragged scene to start from. */
#pragma once

#include "render/plan.h"
#include "render/renderer.h"

struct FrondCache
{
  FrondScene *scene;
  FrondRenderOptions options;
  FrondImage *measure;
  FrondReport report;
  FrondTrace trace;
};

/* Returns the trace for a render of @scene, emptied unless @scene may start from it. */
FrondTrace *frond_cache_get_trace (FrondCache *cache, const FrondScene *scene,
                                   const FrondRenderOptions *options);

/* Keeps copies of everything. If memory is short it keeps nothing. */
void frond_cache_store (FrondCache *cache, const FrondScene *scene,
                        const FrondRenderOptions *options, const FrondImage *measure,
                        const FrondReport *report);
