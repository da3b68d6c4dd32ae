/* Preloaded before one of Mesa's drm shims, which stand in for a GPU's kernel driver.
 *
 * With AMD_RESET_AT=N the GPU is reset at amdgpu's Nth submission. With RADEON_IDLE=1 radeon's
 * buffers are never busy; its shim does not answer that question, so fences never signal. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/ioctl.h>

/* From the kernel's amdgpu_drm.h and radeon_drm.h. */
#define DRM_TYPE 'd'
#define AMDGPU_CONTEXT 0x42
#define AMDGPU_SUBMIT 0x44
#define AMDGPU_QUERY_STATE 4
#define AMDGPU_RESET_AND_MEMORY_LOST 3
#define RADEON_IS_BUSY 0x6a

static atomic_long submissions;

__attribute__ ((visibility ("default"))) int
ioctl (int fd, unsigned long request, ...)
{
  va_list arguments;
  va_start (arguments, request);
  void *data = va_arg (arguments, void *);
  va_end (arguments);

  const unsigned long command = _IOC_TYPE (request) == DRM_TYPE ? _IOC_NR (request) : 0;
  if (command == RADEON_IS_BUSY && getenv ("RADEON_IDLE"))
    return 0;
  const char *reset_at = getenv ("AMD_RESET_AT");
  if (command == AMDGPU_SUBMIT)
    submissions++;
  if (reset_at && submissions >= strtol (reset_at, NULL, 10))
  {
    if (command == AMDGPU_SUBMIT)
    {
      errno = ECANCELED;
      return -1;
    }
    if (command == AMDGPU_CONTEXT && *(uint32_t *) data == AMDGPU_QUERY_STATE)
    {
      *(uint64_t *) data = AMDGPU_RESET_AND_MEMORY_LOST;
      return 0;
    }
  }
  int (*next) (int, unsigned long, ...) = dlsym (RTLD_NEXT, "ioctl");
  return next (fd, request, data);
}
