#include "gpu/context.h"

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <epoxy/gl.h>

#define MAX_DEVICES 16

/* Which function tells of a reset. */
typedef enum
{
  RESET_QUERY_NONE,
  RESET_QUERY_CORE, /* OpenGL 4.5's, which KHR_robustness has under the same name */
  RESET_QUERY_ARB,
} ResetQuery;

struct FrondGlContext
{
  /* EGL hands the same display to everyone in the process, so it is never terminated. */
  EGLDisplay display;
  EGLContext context;
  EGLSurface surface;
  char *description;
  gboolean software;
  ResetQuery reset_query;
  gboolean was_reset; /* a driver may say so only once */
};

/* libepoxy aborts when a library or an entry point is missing, so each is looked for first. */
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
is_software (const char *renderer)
{
  static const char *const names[] = { "llvmpipe",    "softpipe", "swrast",
                                       "swiftshader", "software", "basic render" };
  g_autofree char *lower = g_ascii_strdown (renderer, -1);
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (strstr (lower, names[i]))
      return TRUE;
  return FALSE;
}

static ResetQuery
find_reset_query (void)
{
  if (epoxy_gl_version () >= 45 || epoxy_has_gl_extension ("GL_KHR_robustness"))
    return RESET_QUERY_CORE;
  return epoxy_has_gl_extension ("GL_ARB_robustness") ? RESET_QUERY_ARB : RESET_QUERY_NONE;
}

static gboolean
create_on_display (FrondGlContext *self)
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

  /* Making a context current can fail although creating it did not. */
  if (!self->context || !frond_gl_context_enter (self, NULL))
    return FALSE;
  const char *renderer = (const char *) glGetString (GL_RENDERER);
  const char *gl_version = (const char *) glGetString (GL_VERSION);
  if (renderer && gl_version)
  {
    self->description = g_strdup_printf ("%s, OpenGL %s", renderer, gl_version);
    self->software = is_software (renderer);
    self->reset_query = find_reset_query ();
  }
  frond_gl_context_leave (self);
  return self->description != NULL;
}

typedef struct
{
  FrondGlContextFunc func;
  gpointer data;
  gboolean any_display, any_context;
} Search;

/* Returns TRUE once the search is over. */
static gboolean
try_display (Search *search, EGLDisplay display)
{
  if (display == EGL_NO_DISPLAY || !eglInitialize (display, NULL, NULL))
    return FALSE;
  search->any_display = TRUE;
  FrondGlContext *context = g_new0 (FrondGlContext, 1);
  context->display = display;
  if (!create_on_display (context))
  {
    frond_gl_context_free (context);
    return FALSE;
  }
  search->any_context = TRUE;
  return search->func (context, search->data);
}

static gboolean
try_devices (Search *search)
{
  EGLDeviceEXT devices[MAX_DEVICES];
  EGLint count = 0;
  if (!eglQueryDevicesEXT (MAX_DEVICES, devices, &count))
    return FALSE;
  for (int i = 0; i < count; i++)
    if (!has_word (eglQueryDeviceStringEXT (devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software")
        && try_display (search,
                        eglGetPlatformDisplayEXT (EGL_PLATFORM_DEVICE_EXT, devices[i], NULL)))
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
      && try_display (search, eglGetPlatformDisplayEXT (EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)))
    return;
  /* The default display is the window system's, so it can only differ where there is one. */
  if (!search->any_context || g_getenv ("DISPLAY") || g_getenv ("WAYLAND_DISPLAY"))
    try_display (search, eglGetDisplay (EGL_DEFAULT_DISPLAY));
}

gboolean
frond_gl_context_search (FrondGlContextFunc func, gpointer data, GError **error)
{
  if (!has_library ("libEGL.so.1"))
    return frond_fail (error, FROND_ERROR_GPU,
                       _ ("the EGL library (libEGL.so.1) cannot be loaded"));
  if (!has_library ("libOpenGL.so.0") && !has_library ("libGL.so.1"))
    return frond_fail (error, FROND_ERROR_GPU,
                       _ ("the OpenGL library (libGL.so.1) cannot be loaded"));

  Search search = { func, data };
  search_displays (&search);
  if (search.any_context)
    return TRUE;
  if (search.any_display)
    return frond_fail (error, FROND_ERROR_GPU,
                       _ ("no EGL driver gives an OpenGL 3.3 core context"));
  return frond_fail (error, FROND_ERROR_GPU, _ ("EGL has no working OpenGL driver"));
}

void
frond_gl_context_free (FrondGlContext *context)
{
  if (!context)
    return;
  if (context->surface)
    eglDestroySurface (context->display, context->surface);
  if (context->context)
    eglDestroyContext (context->display, context->context);
  g_free (context->description);
  g_free (context);
}

gboolean
frond_gl_context_enter (FrondGlContext *context, GError **error)
{
  if (eglBindAPI (EGL_OPENGL_API)
      && eglMakeCurrent (context->display, context->surface, context->surface, context->context))
    return TRUE;
  return frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL context is lost (EGL error 0x%x)"),
                     (guint) eglGetError ());
}

void
frond_gl_context_leave (FrondGlContext *context)
{
  eglMakeCurrent (context->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

gboolean
frond_gl_context_check_reset (FrondGlContext *context, GError **error)
{
  if (!context->was_reset && context->reset_query == RESET_QUERY_CORE)
    context->was_reset = glGetGraphicsResetStatus () != GL_NO_ERROR;
  if (!context->was_reset && context->reset_query == RESET_QUERY_ARB)
    context->was_reset = glGetGraphicsResetStatusARB () != GL_NO_ERROR;
  return !context->was_reset || frond_fail (error, FROND_ERROR_GPU, _ ("the GPU was reset"));
}

const char *
frond_gl_context_describe (const FrondGlContext *context)
{
  return context->description;
}

gboolean
frond_gl_context_is_software (const FrondGlContext *context)
{
  return context->software;
}
