/* Contexts from EGL, which needs no display. */
#include "backends/gl/native-context.h"

#include <dlfcn.h>
#include <epoxy/egl.h>

#include "base/prime.h"

#define MAX_DEVICES 16

struct FrondNativeContext
{
  /* EGL hands the same display to everyone in the process, so it is never terminated. */
  EGLDisplay display;
  EGLContext context;
  EGLSurface surface;
  gboolean is_device; /* the display is that of one device, not just a way to some device */
};

static gboolean
has_library (const char *name)
{
  return dlopen (name, RTLD_LAZY | RTLD_LOCAL) != NULL;
}

static gboolean
has_word (const char *list, const char *word)
{
  return list && epoxy_extension_in_string (list, word);
}

static gboolean
create_on_display (FrondNativeContext *self)
{
  static const EGLint wanted[] = {
    EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE,
  };
  /* Only a context that asks for it is told of a GPU reset. The first pair is left out where the
   * driver cannot do that. */
  static const EGLint version[] = {
    EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
    EGL_LOSE_CONTEXT_ON_RESET,
    EGL_CONTEXT_MAJOR_VERSION,
    3,
    EGL_CONTEXT_MINOR_VERSION,
    3,
    EGL_CONTEXT_OPENGL_PROFILE_MASK,
    EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
    EGL_NONE,
  };
  static const EGLint tiny[] = { EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE };

  EGLConfig config = NULL;
  EGLint count = 0;
  if (!eglBindAPI (EGL_OPENGL_API) || !eglChooseConfig (self->display, wanted, &config, 1, &count))
    return FALSE;
  const char *extensions = eglQueryString (self->display, EGL_EXTENSIONS);
  if (count == 0 && !has_word (extensions, "EGL_KHR_no_config_context"))
    return FALSE;
  for (int skip = 0; skip <= 2 && !self->context; skip += 2)
    self->context =
        eglCreateContext (self->display, count ? config : NULL, EGL_NO_CONTEXT, version + skip);
  if (self->context && count && !has_word (extensions, "EGL_KHR_surfaceless_context"))
    self->surface = eglCreatePbufferSurface (self->display, config, tiny);
  return self->context != NULL;
}

typedef struct
{
  FrondNativeContextFunc func;
  gpointer data;
  gboolean any_display, any_context;
} Search;

/* Returns TRUE once the search is over. */
static gboolean
try_display (Search *search, EGLDisplay display, gboolean is_device)
{
  if (display == EGL_NO_DISPLAY || !eglInitialize (display, NULL, NULL))
    return FALSE;
  search->any_display = TRUE;
  FrondNativeContext *context = g_new0 (FrondNativeContext, 1);
  context->display = display;
  context->is_device = is_device;
  if (!create_on_display (context))
  {
    frond_native_context_free (context);
    return FALSE;
  }
  const FrondContextVerdict verdict = search->func (context, search->data);
  search->any_context |= verdict != FROND_CONTEXT_BROKEN;
  return verdict == FROND_CONTEXT_ACCEPTED;
}

static gboolean
device_has (EGLDeviceEXT device, const char *extension)
{
  return has_word (eglQueryDeviceStringEXT (device, EGL_EXTENSIONS), extension);
}

/* Fills @devices with the hardware ones, and returns their number. */
static int
list_devices (EGLDeviceEXT devices[MAX_DEVICES])
{
  EGLint n_all = 0;
  if (!eglQueryDevicesEXT (MAX_DEVICES, devices, &n_all))
    return 0;
  int count = 0;
  for (int i = 0; i < n_all; i++)
    if (!device_has (devices[i], "EGL_MESA_device_software"))
      devices[count++] = devices[i];
  return count;
}

/* The index of the device that DRI_PRIME asks for, or -1. */
static int
find_prime (EGLDeviceEXT *devices, int count)
{
  const char *wanted = g_getenv ("DRI_PRIME");
  FrondDrmDevice known[MAX_DEVICES] = { 0 };
  for (int i = 0; wanted && i < count; i++)
  {
    const char *file = device_has (devices[i], "EGL_EXT_device_drm")
                           ? eglQueryDeviceStringEXT (devices[i], EGL_DRM_DEVICE_FILE_EXT)
                           : NULL;
    if (file)
      known[i] = frond_drm_device_read ("/sys", file);
  }
  return frond_prime_choose (wanted, known, count);
}

static gboolean
try_device (Search *search, EGLDeviceEXT device)
{
  return try_display (search, eglGetPlatformDisplayEXT (EGL_PLATFORM_DEVICE_EXT, device, NULL),
                      TRUE);
}

static gboolean
try_devices (Search *search)
{
  EGLDeviceEXT devices[MAX_DEVICES];
  const int count = list_devices (devices), prime = find_prime (devices, count);
  if (prime >= 0 && try_device (search, devices[prime]))
    return TRUE;
  for (int i = 0; i < count; i++)
    if (i != prime && try_device (search, devices[i]))
      return TRUE;
  return FALSE;
}

static void
search_displays (Search *search)
{
  const char *client = eglQueryString (EGL_NO_DISPLAY, EGL_EXTENSIONS);
  gboolean platforms = has_word (client, "EGL_EXT_platform_base");
  if (platforms && has_word (client, "EGL_EXT_platform_device")
      && has_word (client, "EGL_EXT_device_base") && try_devices (search))
    return;
  if (platforms && has_word (client, "EGL_MESA_platform_surfaceless")
      && try_display (search, eglGetPlatformDisplayEXT (EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL),
                      FALSE))
    return;
  /* The default display is the window system's, so it can only differ where there is one. */
  if (!search->any_context || g_getenv ("DISPLAY") || g_getenv ("WAYLAND_DISPLAY"))
    try_display (search, eglGetDisplay (EGL_DEFAULT_DISPLAY), FALSE);
}

gboolean
frond_native_context_search (FrondNativeContextFunc func, gpointer data, GError **error)
{
  if (!has_library ("libEGL.so.1"))
    return frond_fail (error, FROND_ERROR_GPU,
                       _ ("the EGL library (libEGL.so.1) cannot be loaded"));
  if (!has_library ("libOpenGL.so.0") && !has_library ("libGL.so.1"))
    return frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL library (%s) cannot be loaded"),
                       "libGL.so.1");

  Search search = { func, data };
  search_displays (&search);
  if (search.any_context)
    return TRUE;
  if (search.any_display)
    return frond_fail (error, FROND_ERROR_GPU, _ ("no %s driver gives an OpenGL 3.3 core context"),
                       "EGL");
  return frond_fail (error, FROND_ERROR_GPU, _ ("%s has no working OpenGL driver"), "EGL");
}

gboolean
frond_native_context_is_new_device (const FrondNativeContext *context)
{
  return context->is_device;
}

void
frond_native_context_free (FrondNativeContext *context)
{
  if (context->surface)
    eglDestroySurface (context->display, context->surface);
  if (context->context)
    eglDestroyContext (context->display, context->context);
  g_free (context);
}

gboolean
frond_native_context_enter (FrondNativeContext *context, GError **error)
{
  if (eglBindAPI (EGL_OPENGL_API)
      && eglMakeCurrent (context->display, context->surface, context->surface, context->context))
    return TRUE;
  return frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL context is lost (%s error 0x%x)"),
                     "EGL", (guint) eglGetError ());
}

void
frond_native_context_leave (FrondNativeContext *context)
{
  eglMakeCurrent (context->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}
