/* The palettes as swatches, with search. The pointer and the keyboard's cursor try one on the
 * canvas, and a click or Enter takes it. */
#pragma once

#include "dialog/widgets/editor.h"

/* @title is a label, which it keeps naming the palette on the canvas. */
GtkWidget *frond_swatches_new (FrondEditor *editor, GtkWidget *title);

/* Goes to the user's own palettes, as they now are. */
void frond_swatches_show_saved (GtkWidget *swatches);
