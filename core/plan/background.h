/* What a picture is laid over. */
#pragma once

#include "scene/scene.h"

typedef struct
{
  gboolean opaque; /* or else the picture keeps its alpha */
  double color[3]; /* sRGB */
} FrondMatte;

typedef enum
{
  FROND_OPACITY_AUTO, /* opaque if there is a colour for that, or the scene has condensation */
  FROND_OPACITY_ALWAYS,
  FROND_OPACITY_NEVER,
} FrondOpacity;

/* The matte has the user's @color if that is not NULL, or else the scene's own, or else black. */
FrondMatte frond_background_choose (const FrondScene *scene, FrondOpacity opacity,
                                    const double *color);
