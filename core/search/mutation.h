/* Small changes to a scene, by lot. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"

/* @scene with some maps moved a little, or at an @amount of 1 a lot. @frame is its attractor's.
 * @with_terms also shakes the variations of those maps, if they have any. */
FrondScene *frond_scene_shake (const FrondScene *scene, FrondBox frame, double amount,
                               gboolean with_terms, FrondRng *rng);

/* Changes the weights and parameters of @map's variations, and may add a faint one. */
void frond_map_shake_terms (FrondMap *map, double amount, FrondRng *rng);

/* Likewise for one @value of @parameter. A value within the parameter's range stays within it. */
double frond_parameter_shake (const FrondParameter *parameter, double value, double amount,
                              FrondRng *rng);
