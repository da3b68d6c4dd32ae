/* From a way of drawing F anywhere to the picture of opaque copies.
 *
 * A seamless picture has an image of F for each cell and each motion of its wallpaper group. Their
 * mean would be a ghost, so they are laid on one another, in an order that has the group's symmetry
 * too. With shifts alone, each image lies on those above it and to its right. With turns or mirrors
 * no such order exists, and at each pixel the image whose source is nearest comes on top. */
#pragma once

#include "engines/tiles.h"

/* How many times finer than the picture to draw, where a pixel takes so much @work: 1 or 2. Edges
 * that share a pixel are otherwise taken to cover it independently, and come out a little soft. */
int frond_opaque_choose_fineness (const FrondPlan *plan, const FrondBackend *backend, double work);

/* @draw gives @plan's pixels, without any folding, on a grid of that @fineness; F is empty outside
 * @support, a box in the scene. Returns the picture, or NULL on failure. Progress runs from
 * @progress to 1. */
FrondImage *frond_opaque_lay_out (const FrondPlan *plan, int fineness, FrondBox support,
                                  FrondBackend *backend, FrondTileFunc draw, gpointer data,
                                  double progress, FrondTask *task);
