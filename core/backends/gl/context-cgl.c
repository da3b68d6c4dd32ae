/* Contexts from CGL, on macOS. This is compiled by the release check, but has never been run. */
#include "backends/gl/native-context.h"

#include <dlfcn.h>

#define FRAMEWORK "/System/Library/Frameworks/OpenGL.framework/OpenGL"

/* Apple has deprecated the framework, so it is looked for at run time, as on the other systems.
 * These are its pixel format attributes. */
enum
{
  ACCELERATED = 73,
  ALLOW_OFFLINE_RENDERERS = 96, /* GPUs without a screen */
  OPENGL_PROFILE = 99,
  CORE_4_1 = 0x4100, /* no profile names 3.3 */
  CORE_3_2 = 0x3200, /* or newer: the shaders' test draw tells if it is enough */
};

/* Each returns 0, or an error's number. */
typedef struct
{
  int (*choose_format) (const int *attributes, gpointer *format, int *n_screens);
  int (*destroy_format) (gpointer format);
  int (*create) (gpointer format, gpointer shared, gpointer *context);
  int (*destroy) (gpointer context);
  int (*make_current) (gpointer context);
} Cgl;

struct FrondNativeContext
{
  Cgl cgl;
  gpointer context;
};

static gboolean
load_cgl (Cgl *cgl)
{
  gpointer library = dlopen (FRAMEWORK, RTLD_LAZY | RTLD_LOCAL);
  if (!library)
    return FALSE;
  cgl->choose_format = dlsym (library, "CGLChoosePixelFormat");
  cgl->destroy_format = dlsym (library, "CGLDestroyPixelFormat");
  cgl->create = dlsym (library, "CGLCreateContext");
  cgl->destroy = dlsym (library, "CGLDestroyContext");
  cgl->make_current = dlsym (library, "CGLSetCurrentContext");
  return cgl->choose_format && cgl->destroy_format && cgl->create && cgl->destroy
         && cgl->make_current;
}

static FrondNativeContext *
make_context (const Cgl *cgl, const int *attributes)
{
  FrondNativeContext self = { *cgl };
  gpointer format = NULL;
  int n_screens = 0;
  if (cgl->choose_format (attributes, &format, &n_screens) != 0 || !format)
    return NULL;
  const int failure = cgl->create (format, NULL, &self.context);
  cgl->destroy_format (format);
  return failure ? NULL : g_memdup2 (&self, sizeof self);
}

gboolean
frond_native_context_search (FrondNativeContextFunc func, gpointer data, GError **error)
{
  static const int wishes[][5] = {
    { OPENGL_PROFILE, CORE_4_1, ALLOW_OFFLINE_RENDERERS, ACCELERATED, 0 },
    { OPENGL_PROFILE, CORE_3_2, ALLOW_OFFLINE_RENDERERS, 0 },
  };
  Cgl cgl;
  if (!load_cgl (&cgl))
    return frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL library (%s) cannot be loaded"),
                       "OpenGL.framework");
  FrondContextVerdict best = FROND_CONTEXT_BROKEN;
  for (gsize i = 0; i < G_N_ELEMENTS (wishes) && best != FROND_CONTEXT_ACCEPTED; i++)
  {
    FrondNativeContext *context = make_context (&cgl, wishes[i]);
    const FrondContextVerdict verdict = context ? func (context, data) : FROND_CONTEXT_BROKEN;
    best = MAX (best, verdict);
  }
  return best != FROND_CONTEXT_BROKEN
         || frond_fail (error, FROND_ERROR_GPU, _ ("no %s driver gives an OpenGL 3.3 core context"),
                        "CGL");
}

gboolean
frond_native_context_is_new_device (const FrondNativeContext *context)
{
  return FALSE;
}

void
frond_native_context_free (FrondNativeContext *context)
{
  context->cgl.destroy (context->context);
  g_free (context);
}

gboolean
frond_native_context_enter (FrondNativeContext *context, GError **error)
{
  const int failure = context->cgl.make_current (context->context);
  return !failure
         || frond_fail (error, FROND_ERROR_GPU, _ ("the OpenGL context is lost (%s error 0x%x)"),
                        "CGL", (guint) failure);
}

void
frond_native_context_leave (FrondNativeContext *context)
{
  context->cgl.make_current (NULL);
}
