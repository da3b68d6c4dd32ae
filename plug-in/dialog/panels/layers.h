/* The layers of the fractal, in the Maps panel. */
#pragma once

#include "dialog/widgets/editor.h"

/* Picks the layer that is edited. It shows only while there are several. */
GtkWidget *frond_layer_chooser_new (FrondEditor *editor);

/* Adds and removes layers, and weighs and moves the one that is edited. */
GtkWidget *frond_layer_settings_new (FrondEditor *editor);
