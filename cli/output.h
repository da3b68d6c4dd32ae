/* Drawing into files. */
#pragma once

#include "render/renderer.h"

typedef struct
{
  const char *path;
  int depth;
  gboolean transparent, verbose;
  guint n_frames;    /* 0 for a still */
  guint first, last; /* the frames to draw, counting from 1 */
  GCancellable *cancellable;
} CliOutput;

gboolean cli_draw (const CliOutput *output, const FrondScene *scene, FrondRenderOptions options,
                   GError **error);
