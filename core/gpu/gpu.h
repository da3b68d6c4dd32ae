/* The GPU back end. It keeps its context and programs between renders. */
#pragma once

#include "render/device.h"
#include "render/escape.h"
#include "render/flame.h"
#include "render/plan.h"
#include "render/warp.h"

typedef struct FrondGpu FrondGpu;

/* On failure the error says why there is no GPU. */
FrondGpu *frond_gpu_new (GError **error);
void frond_gpu_free (FrondGpu *gpu);

/* Returns a device for this thread to use until frond_gpu_end(), or NULL. */
FrondDevice *frond_gpu_begin (FrondGpu *gpu, GError **error);
void frond_gpu_end (FrondGpu *gpu);

/* The chaos game, between those two calls. Adds the measure that @flame's points give to @image,
 * which may be NULL, each value times that of @scale. */
void frond_gpu_accumulate (FrondGpu *gpu, const FrondFlame *flame, const FrondPlan *plan,
                           FrondPixel scale, FrondImage **image, FrondTask *task);

/* Fills @image with escape levels, between those calls too. */
void frond_gpu_escape (FrondGpu *gpu, const FrondEscaping *escaping, FrondImage *image,
                       FrondTask *task);

/* Also between those calls; the device cannot draw until it is freed. */
FrondWarper *frond_gpu_warper_new (FrondGpu *gpu);

const char *frond_gpu_describe (const FrondGpu *gpu);
gboolean frond_gpu_is_software (const FrondGpu *gpu);
