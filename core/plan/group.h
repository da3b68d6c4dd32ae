/* A wallpaper is the mean of a plain seamless tile over a group of motions.
 *
 * Motions that take pixels onto pixels form a subgroup, and only reorder what has been drawn. For
 * each of its other cosets the engine draws one more image of the tile, so nothing is resampled. */
#pragma once

#include "plan/plan.h"

/* How many motions the mean is over. It is 1 for opaque copies, whose engine lays them itself. */
guint frond_group_count_motions (const FrondPlan *plan);

/* The value for @plan's images. @plan must be a whole period wide. */
guint32 frond_group_choose_images (const FrondPlan *plan);

/* The identity is among them. */
static inline int
frond_group_count_images (guint32 images)
{
  return 1 + __builtin_popcount (images);
}

/* The plan of one image alone. The first is the plain tile itself. */
FrondPlan frond_group_get_image (const FrondPlan *plan, int index);

/* The chaos game gives each image this share of the samples, the same points each time. It depends
 * on the group alone, so that the picture is the same in strips. */
double frond_group_get_sample_share (const FrondPlan *plan);

/* Returns NULL with the error in the task. */
typedef FrondImage *(*FrondGroupImageFunc) (const FrondPlan *image, int index, gpointer data);

/* Returns the sum of what @func draws for each of @plan's images, or NULL. */
FrondImage *frond_group_sum_images (const FrondPlan *plan, FrondGroupImageFunc func, gpointer data,
                                    FrondTask *task);

/* Turns that @sum into the mean over the whole group; or for escape levels, the highest. */
void frond_group_take_mean (FrondImage *sum, const FrondPlan *plan, FrondTask *task);

/* The factor by which the mean must be raised to be as bright as @plain, a whole tile of @plan. It
 * is the number of motions where the images lie apart, and 1 where they coincide. */
double frond_group_find_dimming (const FrondImage *plain, const FrondPlan *plan);
