/* Mode, colouring, tone, the camera and the fractal's place in the layer. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_panel_look_new (FrondEditor *editor);
