/* The row of buttons at the top. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_toolbar_new (FrondEditor *editor);
