/* Seamless pictures: the plane is cut into cells of the picture's size, and they are all added up.
 */
#pragma once

#include "plan/plan.h"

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
