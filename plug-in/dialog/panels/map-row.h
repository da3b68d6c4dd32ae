/* What a row of the map list shows. */
#pragma once

#include "dialog/panels/map-pieces.h"

/* The sum of the weights among which a point chooses, which leaves out the linked maps. */
double frond_map_row_sum_weights (const FrondScene *scene);

/* Two lines of markup: the name and the variations, and how the map is chosen. */
char *frond_map_row_describe (const FrondScene *scene, guint index, double total_weight);

/* The map's badge beside its @piece, which may be NULL. */
cairo_surface_t *frond_map_row_draw (GtkWidget *list, const FrondScene *scene, guint index,
                                     cairo_surface_t *piece);
