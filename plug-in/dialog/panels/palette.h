/* The palette: a strip with the maps' places, the swatches to choose from, and ways to change it.
 */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_palette_section_new (FrondEditor *editor);
