/* The fitter's jumps, which descent cannot make: laying copies of the shape where it is bare, as
 * the collage theorem suggests, turning a copy round in its place, and borrowing from a rival. */
#pragma once

#include "search/fit-orbit.h"

/* Makes all of @collage's maps anew, but for its symmetries. */
void frond_collage_scatter (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);

/* Changes one of them, and returns a bit for each that it left alone. */
guint64 frond_collage_mutate (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);

/* Replaces a few neighbouring copies by those that @donor has in that place. Returns the same. */
guint64 frond_collage_cross (FrondCollage *collage, const FrondCollage *donor, FrondRng *rng);
