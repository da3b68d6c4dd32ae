/* Editing the palette by its stops. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_stops_editor_new (FrondEditor *editor);
