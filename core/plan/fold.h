/* Seamless pictures: the plane is cut into cells of the picture's size, and they are all added up.
 */
#pragma once

#include "plan/plan.h"

/* Fills @motions with those of the scene's wallpaper group, as maps of @plan's pixels, and returns
 * their number. The identity is first, and is alone without a period. Each stands for all that
 * differ from it by whole periods. @plan may be a strip or a finer grid, but no part of a sum. */
guint frond_fold_list_motions (const FrondPlan *plan,
                               FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS]);

/* Returns the FrondPoints by which to move @plan's pixels so that each cell that meets @support,
 * a box in the scene, is drawn once. Without a period that is one shift of nothing. Too many are an
 * error in @task, and then there are none. */
GArray *frond_fold_list_shifts (const FrondPlan *plan, FrondBox support, FrondTask *task);

static inline FrondAffine
frond_fold_shift (const GArray *shifts, guint i, FrondAffine to_pixels)
{
  FrondPoint shift = g_array_index (shifts, FrondPoint, i);
  return frond_affine_compose (frond_affine_shift (shift.x, shift.y), to_pixels);
}

/* The same shifts as the roots of a cut. */
GArray *frond_fold_list_roots (const FrondPlan *plan, FrondTask *task);

/* @plan without what lies past its first period. */
FrondPlan frond_fold_crop (const FrondPlan *plan);

/* Takes @image, which was drawn for the cropped plan, and repeats it to fill @plan. */
FrondImage *frond_fold_repeat (FrondImage *image, const FrondPlan *plan, FrondTask *task);
