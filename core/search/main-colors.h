/* A palette of a picture's main colours. */
#pragma once

#include "base/image.h"
#include "scene/scene.h"

/* @picture holds sRGB values times alpha. The palette has up to eight of its colours, in an order
 * that keeps neighbours alike, from the darker end. Fails if the picture is wholly transparent. */
gboolean frond_scene_take_main_colors (FrondScene *scene, const FrondImage *picture,
                                       GError **error);
