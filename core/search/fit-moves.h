/* The fitter's jumps, which descent cannot make: laying copies of the shape where it is bare, as
 * the collage theorem suggests, and turning a copy round in its place. */
#pragma once

#include "search/fit-orbit.h"

/* Makes all of @collage's maps anew, but for its symmetries. */
void frond_collage_scatter (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);

/* Changes one of them. */
void frond_collage_mutate (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);
