/* What happens to a point between the final maps and the histogram. */
#pragma once

#include "compile/flame-map.h"
#include "scene/scene.h"

/* x, y and their divisor, from x, y, z and 1. */
void frond_camera_get_rows (const FrondProjection *camera, float rows[3][4]);

/* The copies together are so many times as bright as the original alone would be. */
double frond_copies_get_weight (const FrondCopies *copies);

/* The program of FrondFlame's lens, or NULL where the camera's rows do all that there is to do.
 * @colors is as for a map. @paints and @hides say what the maps do to points. */
FrondProgram *frond_lens_compile (const FrondScene *scene, const FrondTermContext *colors,
                                  gboolean paints, gboolean hides);
