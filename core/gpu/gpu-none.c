/* Takes the place of the GPU back end in a build without OpenGL. */
#include "gpu/gpu.h"

FrondGpu *
frond_gpu_new (GError **error)
{
  frond_fail (error, FROND_ERROR_GPU, _ ("this build of Frond has no OpenGL support"));
  return NULL;
}

void
frond_gpu_free (FrondGpu *gpu)
{
}

FrondDevice *
frond_gpu_begin (FrondGpu *gpu, GError **error)
{
  g_return_val_if_reached (NULL);
}

void
frond_gpu_end (FrondGpu *gpu, FrondTask *task)
{
  g_return_if_reached ();
}

void
frond_gpu_accumulate (FrondGpu *gpu, const FrondFlame *flame, const FrondPlan *plan,
                      FrondPixel scale, FrondImage **image, FrondTask *task)
{
  g_return_if_reached ();
}

void
frond_gpu_escape (FrondGpu *gpu, const FrondEscaping *escaping, FrondImage *image, FrondTask *task)
{
  g_return_if_reached ();
}

FrondWarper *
frond_gpu_warper_new (FrondGpu *gpu)
{
  g_return_val_if_reached (NULL);
}

const char *
frond_gpu_describe (const FrondGpu *gpu)
{
  g_return_val_if_reached (NULL);
}

gboolean
frond_gpu_is_software (const FrondGpu *gpu)
{
  g_return_val_if_reached (FALSE);
}

const char *
frond_gpu_get_passed_over (const FrondGpu *gpu)
{
  g_return_val_if_reached (NULL);
}

gboolean
frond_gpu_is_lost (FrondGpu *gpu)
{
  g_return_val_if_reached (FALSE);
}
