/* Playing, scrubbing and setting up the animation. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_panel_motion_new (FrondEditor *editor);
