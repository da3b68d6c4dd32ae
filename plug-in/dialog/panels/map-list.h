/* The maps as a list, whose selection is the document's. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_map_list_new (FrondEditor *editor);
