/* A context as the window system gives it. The build takes one of context-egl.c, context-wgl.c
 * (Windows) and context-cgl.c (macOS), and only context.c calls it. */
#pragma once

#include "base/error.h"

typedef struct FrondNativeContext FrondNativeContext;

typedef enum
{
  FROND_OFFER_BROKEN,   /* the context does not work */
  FROND_OFFER_DECLINED, /* it does, but a better one may follow */
  FROND_OFFER_ACCEPTED, /* the search is over */
} FrondOffer;

/* Takes over @context, which is not current. */
typedef FrondOffer (*FrondOfferFunc) (FrondNativeContext *context, gpointer data);

/* Offers @func an OpenGL 3.3 core context of each device, hardware first. Fails unless one works.
 * libepoxy aborts when a library is missing, so this also makes sure that none is. */
gboolean frond_native_context_search (FrondOfferFunc func, gpointer data, GError **error);
void frond_native_context_free (FrondNativeContext *context);

/* Any thread may enter, but only one at a time. */
gboolean frond_native_context_enter (FrondNativeContext *context, GError **error);
void frond_native_context_leave (FrondNativeContext *context);
