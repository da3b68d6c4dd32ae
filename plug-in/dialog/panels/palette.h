/* The palette: a strip that shows it, and a list of Frond's own and of GIMP's gradients. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_palette_chooser_new (FrondEditor *editor);
