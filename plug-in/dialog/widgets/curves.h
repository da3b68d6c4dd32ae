/* Editing curves by their control points. */
#pragma once

#include "dialog/widgets/editor.h"

/* A menu of the scene's curves whose keys begin with @prefix, above a plot of the chosen one. Those
 * of "curves." lie over the picture's histogram. @name is for screen readers. */
GtkWidget *frond_curves_new (FrondEditor *editor, const char *prefix, const char *name);
