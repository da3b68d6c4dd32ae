/* Takes the place of the GPU back end in a build without OpenGL. */
#include "backends/gl/open.h"

FrondBackend *
frond_gpu_open (const char *device, GError **error)
{
  frond_fail (error, FROND_ERROR_GPU, _ ("this build of Frond has no OpenGL support"));
  return NULL;
}

GStrv
frond_gpu_list_devices (void)
{
  return g_new0 (char *, 1);
}
