/* A small picture of a scene. */
#pragma once

#include <cairo.h>

#include "base/image.h"
#include "scene/scene.h"

typedef struct
{
  int width, height;       /* in points */
  int density;             /* how many pixels make a point */
  const FrondImage *input; /* for a scene that needs a picture, or NULL for a built-in one */
} FrondThumbnailOptions;

/* Draws on the calling thread, which may be any. The picture is opaque. */
cairo_surface_t *frond_thumbnail_draw (const FrondScene *scene, FrondThumbnailOptions options,
                                       GCancellable *cancellable, GError **error);
