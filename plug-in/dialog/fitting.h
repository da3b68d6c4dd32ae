/* Fitting the document's maps to the selection or the layer's shape, while the user watches. */
#pragma once

#include "dialog/widgets/editor.h"

typedef struct FrondFitting FrondFitting;

/* The widgets are those that edit the document. They rest during a fit. */
FrondFitting *frond_fitting_new (FrondEditor *editor, GtkWidget *canvas, GtkWidget *browser,
                                 GtkWidget *panels);

/* No fit may be under way. */
void frond_fitting_free (FrondFitting *fitting);

/* With @n_maps 0 it starts from the present maps. The whole fit is one undo step, which Escape
 * takes back. The action "fit-shape" is on until it ends. */
void frond_fitting_start (FrondFitting *fitting, guint n_maps);

/* Ends any fit, with the best maps so far. */
void frond_fitting_stop (FrondFitting *fitting);
