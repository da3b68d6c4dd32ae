/* Draws a picture of any size in tiles that every backend can hold. */
#pragma once

#include "engines/backend.h"
#include "plan/plan.h"

/* OpenGL 3.3 promises textures of this size, and float coordinates are exact enough within it. */
#define FROND_TILE 1024

/* Replaces what @tile holds by the picture's pixels, after they are moved by @to_tile. */
typedef void (*FrondTileFunc) (FrondSheet *tile, FrondAffine to_tile, gpointer data);

/* Returns the picture, or NULL on failure. Progress runs from @progress to 1. */
FrondImage *frond_tiles_draw (const FrondPlan *plan, FrondBackend *backend, FrondTileFunc draw,
                              gpointer data, double progress, FrondTask *task);
