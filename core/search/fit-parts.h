/* Choosing which pieces each map copies: the recurrent systems of Barnsley, Elton and Hardin.
 *
 * A whole copy of a thin letter brings all its strokes along, and most of those fall outside the
 * stroke that the copy is to fill. A copy of a few pieces leaves them behind. */
#pragma once

#include "search/fit-orbit.h"

/* Lets each map copy the pieces that it lays mostly on the shape, and keeps them connected. */
void frond_collage_choose_parts (FrondCollage *collage, const FrondFitGrid *grid, FrondRng *rng);
