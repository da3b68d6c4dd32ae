/* Following the pointer and the keys on the canvas. */
#pragma once

#include "dialog/canvas/viewport.h"

void frond_canvas_connect_input (FrondCanvas *canvas);
