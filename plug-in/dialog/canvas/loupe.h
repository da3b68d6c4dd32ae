/* An inset in the canvas that shows a part of the final picture, pixel for pixel. */
#pragma once

#include "dialog/canvas/viewport.h"

/* These do nothing while the loupe is off. */
void frond_loupe_draw (FrondCanvas *canvas, cairo_t *cr);

/* At a point of the canvas. */
void frond_loupe_aim (FrondCanvas *canvas, FrondPoint point);

/* Moves it by so many halves of what it shows. */
void frond_loupe_step (FrondCanvas *canvas, FrondPoint steps);
