#include "plan/background.h"

FrondMatte
frond_background_choose (const FrondScene *scene, FrondOpacity opacity, const double *color)
{
  FrondMatte matte = { .opaque = opacity == FROND_OPACITY_ALWAYS };
  const gboolean left_out = !color && scene->transparent;
  matte.shaded = !color && scene->gradient.kind != FROND_GRADIENT_NONE;
  if (!color && !FROND_IS_AUTO (scene->background[0]))
    color = scene->background;
  if (color)
    memcpy (matte.color, color, sizeof matte.color);
  if (opacity == FROND_OPACITY_AUTO)
    matte.opaque =
        !left_out
        && (color || matte.shaded
            || (scene->condensation.source != FROND_SOURCE_NONE && !frond_scene_is_opaque (scene)));
  return matte;
}
