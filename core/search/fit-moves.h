/* The fitter's jumps, which descent cannot make: laying copies of the shape where it is bare, as
 * the collage theorem suggests, turning a copy round in its place, and borrowing from a rival. */
#pragma once

#include "search/fit-orbit.h"

/* Makes all of @collage's maps anew, but for its symmetries. */
void frond_collage_scatter (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);

/* Adds a map on trial. If @of_part, it copies only a few neighbouring pieces. */
void frond_collage_add (FrondCollage *collage, const FrondFitGrid *grid, gboolean of_part,
                        FrondRng *rng);

/* Ends that trial: the new map takes the place of the one that is missed least. */
void frond_collage_drop (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);

/* Replaces a few neighbouring copies by those that @donor has in that place. Returns a bit for
 * each map that it left alone. */
guint64 frond_collage_cross (FrondCollage *collage, const FrondCollage *donor, FrondRng *rng);
