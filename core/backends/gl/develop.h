/* Flame density on the GPU, so that only the picture is read back.
 *
 * As in develop/estimator.h, each bin is spread over the picture by a stamp that is its disc and
 * the filter in one. Here a stamp is a rectangle that is blended into a sheet. */
#pragma once

#include "backends/gl/histogram.h"
#include "plan/plan.h"

/* Whether the stamps fit in a texture. Only huge radii on a fine grid do not. */
gboolean frond_gpu_can_develop (const FrondBackend *backend, FrondGrid grid, const FrondTone *tone);

/* Returns what frond_develop_flame() would make of @histogram times @hit_share, or NULL. */
FrondImage *frond_gpu_develop (const FrondGpuHistogram *histogram, float hit_share,
                               const FrondPlan *plan, FrondGrid grid, const FrondTone *tone,
                               FrondTask *task);
