/* A shape's mirrors and turns about its centroid, as maps.
 *
 * Each copy of a ring has the ring's hole, so ten copies cannot fill a thin one. A map that lays
 * the shape on itself repeats all the other copies, and so stands for many. */
#pragma once

#include "search/fit-orbit.h"

#define FROND_HIGHEST_FIT_TURN 6

typedef struct
{
  FrondAffine maps[FROND_HIGHEST_FIT_TURN]; /* at most one mirror, which comes first */
  guint n_maps;
} FrondSymmetries;

/* Those that the shape roughly has. */
FrondSymmetries frond_symmetries_find (const FrondFitGrid *grid);

/* Puts one or two of @symmetries, which has some, in place of @collage's first maps. */
void frond_collage_take_symmetries (FrondCollage *collage, const FrondSymmetries *symmetries,
                                    FrondRng *rng);
