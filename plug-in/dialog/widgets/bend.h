/* Pictures of what a map does to the plane. */
#pragma once

#include <cairo.h>

#include "scene/map.h"

/* Adds to the path the image under @map of a grid of @cells by @cells on @box. Where the map jumps
 * or scatters, lines break up into dots, which need round caps to show. */
void frond_bend_trace (cairo_t *cr, const FrondMap *map, FrondBox box, int cells,
                       FrondAffine to_screen, double longest_step);
