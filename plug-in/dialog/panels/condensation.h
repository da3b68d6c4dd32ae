/* The condensation source and its gain. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_panel_condensation_new (FrondEditor *editor);
