/* Bars above the canvas that say what OK will do, where that is not what one would expect. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_notices_new (FrondEditor *editor);
