/* The one entry point: a scene in, a picture out. */
#pragma once

#include "render/state.h"

/* Keeps its OpenGL context and programs between renders. */
typedef struct FrondRenderer FrondRenderer;

FrondRenderer *frond_renderer_new (void);
void frond_renderer_free (FrondRenderer *renderer);

/* Returns a picture, as develop/develop.h describes it, or NULL.
 * Blocks, and may be called from any one thread at a time. */
FrondImage *frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                                   const FrondRenderOptions *options, GCancellable *cancellable,
                                   GError **error);

/* The same, but never holds more of the picture than the memory allows. */
gboolean frond_renderer_stream (FrondRenderer *renderer, const FrondScene *scene,
                                const FrondRenderOptions *options, FrondStripFunc func,
                                gpointer data, GCancellable *cancellable, GError **error);

/* Fails if the view is too close to be drawn at that size. */
gboolean frond_check_zoom (const FrondScene *scene, int width, int height, GError **error);

FrondReport frond_renderer_get_report (const FrondRenderer *renderer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondRenderer, frond_renderer_free)
