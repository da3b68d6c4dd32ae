/* The seamless tile: its switch, the 17 groups as pictures, and making it a pattern. */
#pragma once

#include "dialog/widgets/editor.h"

void frond_add_wallpaper (GtkWidget *column, FrondEditor *editor);
