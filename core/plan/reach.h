/* Where the copies of a source go under any maps, found by following points of it. */
#pragma once

#include "compile/system.h"

/* Moves each point by the map of @system that @picks names. @branch, from 0 to 1, stands for the
 * random number of a map that has branches. A point without an image becomes NaN. */
void frond_reach_step (const FrondSystem *system, const guint32 *picks, double branch,
                       FrondPoint *points, guint count);

typedef struct
{
  FrondBox all;   /* around every copy, with a margin; everything if they seem to have no bounds */
  FrondBox shown; /* around most of them, after any final map */
} FrondReach;

/* For opaque copies. @place takes the square from -1 to 1 onto the source. */
FrondReach frond_reach_find (const FrondSystem *system, FrondAffine place);
