/* The pages beside the canvas, and their larger parts. */
#pragma once

#include "dialog/controls.h"

GtkWidget *frond_panel_maps_new (FrondEditor *editor);
GtkWidget *frond_panel_look_new (FrondEditor *editor);
GtkWidget *frond_panel_condensation_new (FrondEditor *editor);
GtkWidget *frond_panel_motion_new (FrondEditor *editor);
GtkWidget *frond_panel_output_new (FrondEditor *editor);

GtkWidget *frond_map_list_new (FrondEditor *editor);
GtkWidget *frond_terms_new (FrondEditor *editor);
GtkWidget *frond_xaos_new (FrondEditor *editor);
GtkWidget *frond_variation_picker_new (FrondEditor *editor);
GtkWidget *frond_palette_chooser_new (FrondEditor *editor);
