/* Sub-flames. A point in flight has no room for a second chaos game, so that of the other layer is
 * played beforehand, and the variation picks from the cloud of points that it leaves. */
#pragma once

#include "kernels/kernels.h"

/* A layer that shows few of its points gets this many tries for each, and then a smaller cloud. */
#define FROND_CLOUD_TRIES 8

/* How many points the clouds of one part have in all, for a picture of @n_pixels in @n_parts. */
guint frond_clouds_choose_size (double n_pixels, guint n_parts);

/* As frond_flame_new(), with clouds for its sub-flames that have about @size points in all. */
FrondFlame *frond_flame_new_with_clouds (const FrondSystem *system, int channel,
                                         const FrondBox *frame, guint size, guint64 seed);
