/* The list of maps, and the numbers of the selected one. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_panel_maps_new (FrondEditor *editor);
