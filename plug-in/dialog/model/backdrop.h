/* Laying a picture on the layer as OK will, for the screen. */
#pragma once

#include <cairo.h>

#include "base/geometry.h"
#include "base/task.h"
#include "request/paint.h"

/* Each image covers the page at any resolution, in premultiplied linear light, and may be NULL. */
typedef struct
{
  FrondImage *layer;     /* what the target holds now */
  FrondImage *beneath;   /* the layers under it */
  FrondImage *selection; /* in every value */
  /* The layers above let this share of each value through, and then add their own light. Both
   * are there, or neither. */
  FrondImage *through, *above;
} FrondBackdrop;

typedef struct
{
  FrondPaint paint; /* from the picture to the layer */
  FrondBlend mode;  /* from the layer to what is beneath */
  float opacity;
  gboolean has_alpha, gray;
  gboolean tracing; /* instead of all that, show the picture faintly over everything */
} FrondCompositing;

void frond_backdrop_clear (FrondBackdrop *backdrop);

/* Returns the part of @backdrop in @window, which is in shares of the page, at the given size. */
FrondBackdrop frond_backdrop_crop (const FrondBackdrop *backdrop, FrondBox window, int width,
                                   int height, FrondTask *task);

/* @backdrop's images have the size of @picture. Returns an sRGB surface of that size. */
cairo_surface_t *frond_backdrop_compose (const FrondBackdrop *backdrop, const FrondImage *picture,
                                         const FrondCompositing *how, FrondTask *task);
