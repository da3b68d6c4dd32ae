#include "backends/gl/context.h"

#include <epoxy/gl.h>

#include "backends/gl/native-context.h"

/* Which function tells of a reset. */
typedef enum
{
  RESET_QUERY_NONE,
  RESET_QUERY_CORE, /* OpenGL 4.5's, which KHR_robustness has under the same name */
  RESET_QUERY_ARB,
} ResetQuery;

struct FrondGlContext
{
  FrondNativeContext *native;
  char *description;
  gboolean software;
  ResetQuery reset_query;
  gboolean was_reset; /* a driver may say so only once */
};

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

/* Making a context current can fail although creating it did not. */
static gboolean
ask_driver (FrondGlContext *self)
{
  if (!frond_gl_context_enter (self, NULL))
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
} Caller;

static FrondContextVerdict
pass_on (FrondNativeContext *native, gpointer data)
{
  const Caller *caller = data;
  FrondGlContext *context = g_new0 (FrondGlContext, 1);
  context->native = native;
  if (ask_driver (context))
    return caller->func (context, caller->data) ? FROND_CONTEXT_ACCEPTED : FROND_CONTEXT_DECLINED;
  frond_gl_context_free (context);
  return FROND_CONTEXT_BROKEN;
}

gboolean
frond_gl_context_search (FrondGlContextFunc func, gpointer data, GError **error)
{
  return frond_native_context_search (pass_on, &(Caller) { func, data }, error);
}

void
frond_gl_context_free (FrondGlContext *context)
{
  if (!context)
    return;
  frond_native_context_free (context->native);
  g_free (context->description);
  g_free (context);
}

gboolean
frond_gl_context_enter (FrondGlContext *context, GError **error)
{
  return frond_native_context_enter (context->native, error);
}

void
frond_gl_context_leave (FrondGlContext *context)
{
  frond_native_context_leave (context->native);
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

gboolean
frond_gl_context_is_new_device (const FrondGlContext *context)
{
  return frond_native_context_is_new_device (context->native);
}
