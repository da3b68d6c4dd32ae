#include "render/devices.h"

#include "backends/gl/open.h"

GStrv
frond_list_devices (void)
{
  return frond_gpu_list_devices ();
}
