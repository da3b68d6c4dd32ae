/* The searchable list from which a variation is added to the selected map. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_variation_picker_new (FrondEditor *editor);
