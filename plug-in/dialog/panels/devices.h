/* The menu of GPUs. Listing them loads every driver, so that waits until the menu is in sight. */
#pragma once

#include "dialog/widgets/editor.h"

/* It comes in a row with its label. */
GtkWidget *frond_device_menu_new (FrondEditor *editor);
