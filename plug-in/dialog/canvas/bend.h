/* A grid as a map bends it. */
#pragma once

#include <cairo.h>

#include "scene/map.h"

/* Draws what @map makes of a grid over @box, in white with a shadow. @hasty leaves out most
 * branches of a random map. */
void frond_bend_draw (cairo_t *cr, const FrondMap *map, FrondBox box, FrondAffine to_screen,
                      gboolean hasty);
