/* The filter's picture, drawn once for each change and at a bounded cost. */
#pragma once

#include "gegl/tweaks.h"
#include "render/renderer.h"

typedef struct
{
  FrondTweaks tweaks;
  int width, height;
  double quality;
  guint seed;
  gboolean transparent;
  int effort;
} FrondFilterRequest;

/* Starts as all zero. */
typedef struct
{
  FrondImage *image; /* may be smaller than was asked; NULL if the scene cannot be drawn */
  FrondScene *scene;
  FrondFilterRequest request; /* owns its text */
  FrondRenderState *cache;
  FrondImage *input;
} FrondFilterPicture;

/* Brings @picture->scene up to date, which says whether an input is needed. */
void frond_filter_picture_prepare (FrondFilterPicture *picture, const FrondFilterRequest *request);

/* Brings @picture->image up to date. Takes @input, which may be NULL. */
void frond_filter_picture_draw (FrondFilterPicture *picture, FrondImage *input);
void frond_filter_picture_clear (FrondFilterPicture *picture);
