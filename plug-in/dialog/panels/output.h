/* Where and how OK draws. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_panel_output_new (FrondEditor *editor);
