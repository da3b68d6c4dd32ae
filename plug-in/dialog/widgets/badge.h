/* The colour and the numbered disc that stand for a map, on the canvas and in the panel. */
#pragma once

#include <gtk/gtk.h>

#include "base/geometry.h"

/* Red, green and blue. All are bright, and those of neighbouring maps are far apart. */
const double *frond_badge_get_color (guint map);

/* A negative @map is the condensation source. */
void frond_badge_draw (cairo_t *cr, GtkWidget *widget, FrondPoint center, double radius, int map,
                       const double *color);

/* Draws @text about @center in the present colour, @size pixels high. */
void frond_badge_draw_text (cairo_t *cr, GtkWidget *widget, FrondPoint center, double size,
                            PangoWeight weight, const char *text);
