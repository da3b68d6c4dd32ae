/* Flames drawn by lot. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"

#define FROND_N_FLAME_DESIGNS 3

FrondScene *frond_scene_draw_flame (FrondRng *rng, int design);

/* The kind of a variation that is likely to give structure, and not fog. */
int frond_variation_draw (FrondRng *rng);

/* Gives @map the variation @kind with its example parameters, and @weight as a short number. */
FrondTerm *frond_map_add_example (FrondMap *map, int kind, double weight);
