/* Scenes drawn by lot. Most are dull; render/explore.h keeps the ones that are not. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"

/* @n_maps random parallelograms, after Brakke, in colours that go together. */
FrondScene *frond_scene_draw (FrondRng *rng, guint n_maps);

/* @scene with some maps moved a little, or at an @amount of 1 a lot. @frame is its attractor's. */
FrondScene *frond_scene_shake (const FrondScene *scene, FrondBox frame, double amount,
                               FrondRng *rng);

/* A bright sRGB colour; @hue runs once round the circle from 0 to 1. */
void frond_color_from_hue (double hue, double saturation, double color[3]);
