/* Choosing the picture that a scene draws with: a layer, or a built-in one. */
#pragma once

#include "dialog/widgets/editor.h"

GtkWidget *frond_picture_chooser_new (FrondEditor *editor);

/* If the scene needs a layer and has none, takes the selected one; or without that, a built-in
 * picture. It does not commit. */
void frond_picture_provide (FrondEditor *editor);
