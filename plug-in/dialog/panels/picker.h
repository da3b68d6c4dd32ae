/* The grid from which a variation is added to the selected maps. */
#pragma once

#include "dialog/widgets/editor.h"

/* Returns a widget that shows @panel, and in its place the grid once @button, a plain one in the
 * panel, is pressed. The grid is wider, and the canvas makes room for it. */
GtkWidget *frond_variation_picker_new (FrondEditor *editor, GtkWidget *panel, GtkWidget *button);
