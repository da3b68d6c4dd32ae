/* Widgets that show a value of the document and edit it. */
#pragma once

#include "dialog/layout.h"

typedef struct FrondBinding FrondBinding;

/* A choice, a switch or a number is one value, and a colour is three. */
struct FrondBinding
{
  const char *label, *help; /* translated */
  double min, max;
  const FrondChoice *choices;
  void (*get) (const FrondBinding *binding, const FrondDocument *document, double *values);
  void (*set) (const FrondBinding *binding, FrondDocument *document, const double *values);
  gconstpointer data;
  int index;
};

/* The scene field @key, or with "maps." before it that of the selected maps. An automatic value is
 * shown as it has been chosen. Set the result's index to get at a point's or an affine's items. */
FrondBinding frond_bind_field (const char *key);

/* The guint at @offset in FrondOutput. */
FrondBinding frond_bind_output (gsize offset, const char *label, const char *help, double min,
                                double max);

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
