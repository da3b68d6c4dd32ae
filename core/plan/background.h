/* What a picture is laid over. */
#pragma once

#include "scene/scene.h"

typedef struct
{
  gboolean opaque; /* or else the picture keeps its alpha */
  double color[3]; /* sRGB */
  gboolean shaded; /* the scene's gradient takes the place of that colour */
} FrondMatte;

typedef enum
{
  FROND_OPACITY_AUTO, /* opaque if a colour is given or the scene asks for one, or has condensation
                       */
  FROND_OPACITY_ALWAYS,
  FROND_OPACITY_NEVER,
} FrondOpacity;

/* The matte has the user's @color if that is not NULL, or else the scene's own, or else black. */
FrondMatte frond_background_choose (const FrondScene *scene, FrondOpacity opacity,
                                    const double *color);
