/* The xaos of all the maps, as a matrix that the pointer and the keys edit. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_xaos_new (FrondEditor *editor);
