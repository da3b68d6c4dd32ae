#include "plan/background.h"

FrondMatte
frond_background_choose (const FrondScene *scene, FrondOpacity opacity, const double *color)
{
  FrondMatte matte = { .opaque = opacity == FROND_OPACITY_ALWAYS };
  if (!color && !FROND_IS_AUTO (scene->background[0]))
    color = scene->background;
  if (color)
    memcpy (matte.color, color, sizeof matte.color);
  if (opacity == FROND_OPACITY_AUTO)
    matte.opaque = color || scene->condensation.source != FROND_SOURCE_NONE;
  return matte;
}
