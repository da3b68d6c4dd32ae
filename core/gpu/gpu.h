/* The GPU back end. It keeps its context and programs between renders. */
#pragma once

#include "render/device.h"
#include "render/escape.h"
#include "render/flame.h"
#include "render/plan.h"
#include "render/warp.h"

typedef struct FrondGpu FrondGpu;

/* Failures that belong to one picture. Those of the driver as a whole are FROND_ERROR_GPU. */
#define FROND_GPU_ERROR (g_quark_from_static_string ("frond-gpu-error"))

typedef enum
{
  FROND_GPU_ERROR_MEMORY,
  FROND_GPU_ERROR_SHADER, /* the only failure after which the GPU can still be used */
} FrondGpuError;

static inline gboolean
frond_is_gpu_error (const GError *error)
{
  return error
         && (error->domain == FROND_GPU_ERROR
             || g_error_matches (error, FROND_ERROR, FROND_ERROR_GPU));
}

/* Takes the first hardware driver that draws a test pattern rightly, or else a software one that
 * does. On failure the error says why there is no GPU. */
FrondGpu *frond_gpu_new (GError **error);
void frond_gpu_free (FrondGpu *gpu);

/* Returns a device for this thread to use until frond_gpu_end(), or NULL. */
FrondDevice *frond_gpu_begin (FrondGpu *gpu, GError **error);

/* Fails @task if the GPU was reset meanwhile, or no longer draws. No result may be trusted before
 * this. */
void frond_gpu_end (FrondGpu *gpu, FrondTask *task);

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

/* Which drivers failed before this one was taken, and how; or NULL. */
const char *frond_gpu_get_passed_over (const FrondGpu *gpu);

/* Whether the context has been lost since it was last used. */
gboolean frond_gpu_is_lost (FrondGpu *gpu);
