/* Widgets that show a value of the document and edit it. */
#pragma once

#include "dialog/widgets/bindings.h"
#include "dialog/widgets/layout.h"

/* A slider with a number. Dragging covers @low to @high; typing, the binding's whole range. */
GtkWidget *frond_slider_new (FrondEditor *editor, FrondBinding binding, double low, double high,
                             int digits);

/* A bare number, for a grid. */
GtkWidget *frond_spin_new (FrondEditor *editor, FrondBinding binding, double step, int digits);

/* A bare slider over the binding's range, with a tick at @mark. */
GtkWidget *frond_scale_new (FrondEditor *editor, FrondBinding binding, double mark);

GtkWidget *frond_switch_new (FrondEditor *editor, FrondBinding binding);

/* These two come in a row with their label. */
GtkWidget *frond_choice_new (FrondEditor *editor, FrondBinding binding);
GtkWidget *frond_color_new (FrondEditor *editor, FrondBinding binding);
