/* A palette drawn as a ribbon with pointers under it, in a widget of its own. */
#pragma once

#include <gtk/gtk.h>

#include "scene/scene.h"

#define FROND_POINTER_REACH 7 /* in points, to either side of its tip */

/* A drawing area of the right height, that gets the pointer's buttons and drags. */
GtkWidget *frond_ribbon_new (void);

void frond_ribbon_draw (GtkWidget *ribbon, cairo_t *cr, const FrondScene *scene);

/* @label may be NULL. */
void frond_ribbon_draw_pointer (GtkWidget *ribbon, cairo_t *cr, double place, const double color[3],
                                const char *label, gboolean chosen);

/* Between places from 0 to 1 and the widget's x. */
double frond_ribbon_get_x (GtkWidget *ribbon, double place);
double frond_ribbon_get_place (GtkWidget *ribbon, double x);
