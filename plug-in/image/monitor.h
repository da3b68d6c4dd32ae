/* Rendering while the user watches, and can end it early. */
#pragma once

#include "render/renderer.h"

typedef struct
{
  GCancellable *stop; /* keeps what there is */
  GCancellable *cancel;
  /* @text says what is being drawn, and how long that will take. */
  void (*show) (const FrondProgress *progress, const char *text, gpointer data);
  gpointer data;
} FrondMonitor;

/* As frond_renderer_stream(), but renders on a thread of its own and runs the default main context
 * meanwhile. @func and the progress are called on this thread, since libgimp takes no other. */
gboolean frond_monitor_stream (const FrondMonitor *monitor, FrondRenderer *renderer,
                               const FrondScene *scene, const FrondRenderOptions *options,
                               FrondStripFunc func, gpointer data, GError **error);
