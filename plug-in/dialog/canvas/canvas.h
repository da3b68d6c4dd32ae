/* The picture with the frames on it. */
#pragma once

#include "dialog/canvas/viewport.h"

FrondCanvas *frond_canvas_new (FrondEditor *editor);

/* Destroys the widget too. */
void frond_canvas_free (FrondCanvas *canvas);
GtkWidget *frond_canvas_get_widget (const FrondCanvas *canvas);

/* In between, the preview takes neither time nor memory. */
void frond_canvas_suspend (FrondCanvas *canvas);
void frond_canvas_resume (FrondCanvas *canvas);

/* Why there is no picture, or NULL. */
const GError *frond_canvas_get_error (const FrondCanvas *canvas);
