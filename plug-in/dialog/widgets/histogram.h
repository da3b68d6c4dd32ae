/* The histogram of the picture, measured on a thread while a widget that shows it is mapped. */
#pragma once

#include "dialog/widgets/editor.h"

typedef struct FrondHistogram FrondHistogram;

/* It redraws @widget when it changes, and ends when that is destroyed. */
FrondHistogram *frond_histogram_new (FrondEditor *editor, GtkWidget *widget);

/* Adds to the path the outline of @channel, or with -1 of all three, in the unit square. */
void frond_histogram_trace (const FrondHistogram *histogram, cairo_t *cr, int channel);
