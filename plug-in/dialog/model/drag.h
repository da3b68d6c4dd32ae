/* One drag of a frame: the geometry, and its undo step. Points are on the screen. */
#pragma once

#include "dialog/model/frames.h"

typedef enum
{
  FROND_DRAG_FREE = 0,
  FROND_DRAG_SNAP = 1 << 0,
  /* Along one axis; scale or rotate but not both; stretch or shear but not both. */
  FROND_DRAG_CONSTRAIN = 1 << 1,
} FrondDragFlags;

typedef struct FrondDrag FrondDrag;

/* A map takes the whole selection with it. The base frame moves the fractal in the picture. */
FrondDrag *frond_drag_begin (FrondDocument *document, FrondGrip grip, FrondAffine to_screen,
                             FrondPoint pointer);
void frond_drag_update (FrondDrag *drag, FrondPoint pointer, FrondDragFlags flags);

/* Frees @drag. Without @keep, everything goes back to where it was. */
void frond_drag_end (FrondDrag *drag, gboolean keep);
