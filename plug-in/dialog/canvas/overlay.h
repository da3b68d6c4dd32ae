/* Drawing the frames, and messages, over the picture. */
#pragma once

#include <gtk/gtk.h>

#include "dialog/model/frames.h"

typedef struct
{
  const FrondDocument *document;
  const GArray *frames;
  FrondAffine to_screen;
  FrondGrip active;        /* under the pointer, or being dragged */
  gboolean grid;           /* snapping is on */
  const FrondImage *input; /* the condensation picture, for its shape */
} FrondOverlay;

void frond_overlay_draw (cairo_t *cr, GtkWidget *widget, const FrondOverlay *overlay);

/* The rubber band of a selection. */
void frond_overlay_draw_band (cairo_t *cr, FrondBox band);

/* A notice at the top of @widget. */
void frond_overlay_draw_notice (cairo_t *cr, GtkWidget *widget, const char *text);
