/* Scenes in motion: spinning maps, and the way from one scene to another. render/film.h does this
 * for each layer in turn. */
#pragma once

#include "scene/scene.h"

gboolean frond_scene_spins (const FrondScene *scene);

/* Turns each map about @pivot by its share of a loop at @time, from 0 to 1. */
void frond_scene_spin (FrondScene *scene, double time, FrondPoint pivot);

/* The scene at @time on the way from @a to @b. Maps turn the short way about the two @pivots, and
 * keep their size meanwhile. What cannot be mixed, such as the mode, changes half way. */
FrondScene *frond_scene_mix (const FrondScene *a, const FrondScene *b, double time,
                             const FrondPoint pivots[2]);
