/* The convex hull of a set and of all its images under the maps, by its extreme points. */
#pragma once

#include "compile/system.h"

#define FROND_HULL_POINTS 64

/* Points of the set: for each of many directions, the one that lies furthest that way. */
typedef struct
{
  FrondPoint points[FROND_HULL_POINTS];
} FrondHull;

/* Finds the hull of @seeds and all their images. Returns FALSE if it keeps growing, or if
 * @system is a flame; @hull is then that of @seeds alone. */
gboolean frond_hull_find (FrondHull *hull, const FrondSystem *system, const FrondPoint *seeds,
                          guint n_seeds);

/* The same for a condensation source, in each turn of opaque copies. @place takes the square from
 * -1 to 1, or if @round the disc within it, onto the source. */
gboolean frond_hull_find_copies (FrondHull *hull, const FrondSystem *system, FrondAffine place,
                                 gboolean round);

void frond_hull_from_box (FrondHull *hull, FrondBox box);

/* The box around the image of @hull under @affine. */
FrondBox frond_hull_box (const FrondHull *hull, FrondAffine affine);
