/* The picture with the frames on it. */
#pragma once

#include "dialog/editor.h"

FrondCanvas *frond_canvas_new (FrondEditor *editor);

/* Destroys the widget too. */
void frond_canvas_free (FrondCanvas *canvas);
GtkWidget *frond_canvas_get_widget (const FrondCanvas *canvas);

/* Moves the camera to take in the page and the frames. */
void frond_canvas_show_all (FrondCanvas *canvas);
void frond_canvas_zoom (FrondCanvas *canvas, double factor);

/* Where in the scene a new map belongs: at the pointer if that is on the canvas. */
FrondPoint frond_canvas_get_spot (const FrondCanvas *canvas);

/* A distance on the screen, in the scene. */
FrondPoint frond_canvas_to_scene_shift (const FrondCanvas *canvas, FrondPoint shift);

/* Why there is no picture, or NULL. */
const GError *frond_canvas_get_error (const FrondCanvas *canvas);

/* The condensation picture, or NULL. It lasts as long as @canvas. */
const FrondImage *frond_canvas_get_input (FrondCanvas *canvas);
