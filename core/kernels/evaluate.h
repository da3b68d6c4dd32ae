/* The kernels applied to a few points in doubles, for planning and for drawing outlines. */
#pragma once

#include "kernels/kernels.h"

/* Fills @points with places where @system's points are drawn, always the same ones. */
void frond_flame_sample (const FrondSystem *system, FrondPoint *points, guint count);

/* Replaces @points by their images under @map; one that has none becomes NaN. They all get the
 * same random numbers, of which @first_random is the first, so a line stays on one branch of the
 * map. */
void frond_flame_bend (const FrondMap *map, FrondPoint *points, guint count, double first_random);

/* Replaces @points of the plane by where they come from on one branch. @areas, if not NULL, gets
 * the ratio of an area there to its image. */
void frond_warp_invert (const FrondWarp *warp, int branch, FrondPoint *points, double *areas,
                        guint count);
