/* Editing curves by dragging them. */
#pragma once

#include "dialog/widgets/editor.h"

/* A menu of the scene's curves whose keys begin with @prefix, above a plot of the chosen one. */
GtkWidget *frond_curves_new (FrondEditor *editor, const char *prefix);
