/* An offscreen OpenGL 3.3 core context, the same on every system. */
#pragma once

#include "base/error.h"

typedef struct FrondGlContext FrondGlContext;

/* Takes over @context, which is not current. Returns TRUE to end the search. */
typedef gboolean (*FrondGlContextFunc) (FrondGlContext *context, gpointer data);

/* Hands @func a context of each device in turn, hardware first. Fails if there
 * is none at all. A missing library or driver is an error, never a crash. */
gboolean frond_gl_context_search (FrondGlContextFunc func, gpointer data, GError **error);
void frond_gl_context_free (FrondGlContext *context);

/* Makes the context current on this thread, until frond_gl_context_leave(). */
gboolean frond_gl_context_enter (FrondGlContext *context, GError **error);
void frond_gl_context_leave (FrondGlContext *context);

/* Fails if the driver says that the GPU has been reset, which no OpenGL error need show. Not every
 * driver can tell. The context must be current. */
gboolean frond_gl_context_check_reset (FrondGlContext *context, GError **error);

/* The driver's name and its OpenGL version. */
const char *frond_gl_context_describe (const FrondGlContext *context);
gboolean frond_gl_context_is_software (const FrondGlContext *context);

/* Whether its device is surely none of those that the search came to before. */
gboolean frond_gl_context_is_new_device (const FrondGlContext *context);
