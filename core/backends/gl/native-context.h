/* A context as the window system gives it. The build takes one of context-egl.c, context-wgl.c
 * (Windows) and context-cgl.c (macOS), and only context.c calls it. */
#pragma once

#include "base/error.h"

typedef struct FrondNativeContext FrondNativeContext;

typedef enum
{
  FROND_CONTEXT_BROKEN,   /* the context does not work */
  FROND_CONTEXT_DECLINED, /* it does, but a better one may follow */
  FROND_CONTEXT_ACCEPTED, /* the search is over */
} FrondContextVerdict;

/* Takes over @context, which is not current. */
typedef FrondContextVerdict (*FrondNativeContextFunc) (FrondNativeContext *context, gpointer data);

/* Offers @func an OpenGL 3.3 core context of each device, hardware first. Fails unless one works.
 * libepoxy aborts when a library is missing, so this also makes sure that none is. */
gboolean frond_native_context_search (FrondNativeContextFunc func, gpointer data, GError **error);
void frond_native_context_free (FrondNativeContext *context);

/* Whether its device is surely none of those that the search came to before. */
gboolean frond_native_context_is_new_device (const FrondNativeContext *context);

/* Any thread may enter, but only one at a time. */
gboolean frond_native_context_enter (FrondNativeContext *context, GError **error);
void frond_native_context_leave (FrondNativeContext *context);
