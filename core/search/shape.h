/* The shape that a picture shows: its alpha, or if it is opaque, the ink on its paper. */
#pragma once

#include "base/geometry.h"
#include "base/image.h"

typedef struct
{
  int width, height;
  guint8 *inside; /* 1 or 0 for each pixel, bottom row first */
  gsize area;     /* never 0 */
  FrondBox box;   /* around it, in pixels with y up */
  FrondBox page;  /* in the same: what a fitted scene is to show. At first the whole picture */
  FrondPoint page_size; /* in the pixels that the scene will be drawn with */
} FrondShape;

/* @picture has sRGB values times alpha, top row first. An empty or a full one is an error. */
FrondShape *frond_shape_from_picture (const FrondImage *picture, GError **error);

/* The same for a mask, of which only the first value of each pixel counts. */
FrondShape *frond_shape_from_mask (const FrondImage *mask, GError **error);

void frond_shape_free (FrondShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondShape, frond_shape_free)
