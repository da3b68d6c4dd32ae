/* The ways in which the OpenGL back end fails. */
#pragma once

#include "base/error.h"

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
