/* An offscreen OpenGL 3.3 core context from EGL. It needs no display. */
#pragma once

#include "base/error.h"

typedef struct FrondGlContext FrondGlContext;

/* Prefers a hardware driver, and takes a software one if there is no other.
 * A missing library or driver is an error, never a crash. The result is not current. */
FrondGlContext *frond_gl_context_new (GError **error);
void frond_gl_context_free (FrondGlContext *context);

/* Makes the context current on this thread, until frond_gl_context_leave(). */
gboolean frond_gl_context_enter (FrondGlContext *context, GError **error);
void frond_gl_context_leave (FrondGlContext *context);

/* The driver's name and its OpenGL version. */
const char *frond_gl_context_describe (const FrondGlContext *context);
gboolean frond_gl_context_is_software (const FrondGlContext *context);
