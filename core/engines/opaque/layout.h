/* From a way of drawing F anywhere to the picture of opaque copies.
 *
 * A seamless picture has an image of F for each cell and each motion of its wallpaper group. Their
 * mean would be a ghost, so they are laid on one another, in an order that has the group's symmetry
 * too. With shifts alone, each image lies on those above it and to its right. With turns or mirrors
 * no such order exists, and at each pixel the image whose source is nearest comes on top. */
#pragma once

#include "engines/tiles.h"

/* @draw gives @plan's pixels, without any folding; F is empty outside @support, a box in the scene.
 * Returns the picture, or NULL on failure. Progress runs from @progress to 1. */
FrondImage *frond_opaque_lay_out (const FrondPlan *plan, FrondBox support, FrondBackend *backend,
                                  FrondTileFunc draw, gpointer data, double progress,
                                  FrondTask *task);
