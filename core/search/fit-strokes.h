/* The straight strokes of a shape, as rectangles. Each is a map from the square from -1 to 1. */
#pragma once

#include "search/fit-grid.h"

/* The longest stroke through @point. */
FrondAffine frond_stroke_find (const FrondFitGrid *grid, FrondPoint point);

/* The smallest rectangle around @points, at any angle. */
FrondAffine frond_stroke_enclose (const FrondPoint *points, int n_points);
