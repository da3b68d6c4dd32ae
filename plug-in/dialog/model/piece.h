/* Showing the piece of the fractal that one map draws. */
#pragma once

#include "dialog/model/document.h"

/* A copy of the scene with its view and its source fixed where they are now, and no morph. */
FrondScene *frond_piece_copy_scene (const FrondDocument *document);

/* A copy of such a scene in which map @index's piece stands out. Every point goes through a final
 * map, so its piece is the whole. NULL for a map that draws nothing. */
FrondScene *frond_piece_light (const FrondScene *scene, guint index);

/* Makes map @index's frame stand out on the canvas, and @with_piece its piece; -1 for none. */
void frond_piece_point (FrondDocument *document, int index, gboolean with_piece);
