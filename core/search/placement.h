/* A first arrangement of opaque copies that is worth looking at. */
#pragma once

#include "base/image.h"
#include "scene/scene.h"

/* Makes @scene's copies opaque and untinted, puts its source where both that and the copies show
 * well, and unpins the view. @picture is the source, or NULL for a shape or a built-in picture.
 * Fails, and changes nothing, if the maps cannot have opaque copies, or spread them
 * over the whole plane. */
gboolean frond_place_source (FrondScene *scene, const FrondImage *picture, GError **error);
