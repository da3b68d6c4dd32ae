/* The boxes within which the engines draw. All of them derive from the survey's bounds. */
#pragma once

#include "plan/plan.h"

/* The map from the square [-1, 1] onto the condensation source. @settings must be resolved. */
FrondAffine frond_source_place (const FrondCondensation *settings, const FrondImage *picture);

/* The box in the scene around @plan's condensation source. */
FrondBox frond_bounds_get_source (const FrondPlan *plan);

/* A box that surely holds the attractor's image under @affine, with @margin more all round. */
FrondBox frond_bounds_get_image (const FrondSurvey *survey, FrondAffine affine, double margin);

/* The box in the scene outside which F is 0. The maps must be affine. */
FrondBox frond_bounds_find_condensation (const FrondPlan *plan);

/* The part of the scene that a seamless picture takes in: nearly all of the measure or of F. */
FrondBox frond_bounds_get_folded (const FrondPlan *plan);

/* How many cells of a seamless picture the attractor's box would fill; 0 for any other picture. */
double frond_bounds_count_cells (const FrondPlan *plan);
