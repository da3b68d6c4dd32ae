/* Pulling dragged points onto other frames and onto the grid. */
#pragma once

#include "dialog/model/frames.h"

/* The grid divides the base frame into this many cells each way: halves, thirds and quarters. */
#define FROND_GRID_CELLS 12

typedef struct
{
  GArray *targets;       /* FrondPoint, in the scene */
  FrondAffine to_screen; /* from the scene */
  FrondBox base;
} FrondSnap;

/* The targets are the corners, edge middles and centres of the frames that stay behind when
 * @item, and the selection with it if it is a map, is dragged. */
void frond_snap_init (FrondSnap *snap, const FrondDocument *document, int item,
                      FrondAffine to_screen);
void frond_snap_clear (FrondSnap *snap);

/* Sets @shift to what takes one of @points to a target nearby, and returns whether there is one. */
gboolean frond_snap_to_frames (const FrondSnap *snap, const FrondPoint *points, int count,
                               FrondPoint *shift);

/* The same, or else for the nearest grid lines. */
FrondPoint frond_snap_points (const FrondSnap *snap, const FrondPoint *points, int count);

/* The nearest multiple of @step if that is within @reach, and otherwise @value. */
double frond_snap_value (double value, double step, double reach);
