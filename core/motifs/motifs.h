/* The built-in pictures. They are formulas, so they can be had at any size. Scenes name them, so
 * their look can never change. */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "scene/scene.h"

/* Returns a square of sRGB values times alpha, top row first; or NULL with the error in @task. */
FrondImage *frond_motif_draw (FrondMotif motif, int side, FrondTask *task);
