/* Scenes drawn by lot. Most are dull; search/explore.h keeps the ones that are not. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"

/* @n_maps random parallelograms, after Brakke, in colours that go together. */
FrondScene *frond_scene_draw (FrondRng *rng, guint n_maps);

/* @m with short numbers, for a file that can be read. @size is the scene's. */
FrondAffine frond_affine_tidy (FrondAffine m, double size);

/* A bright sRGB colour; @hue runs once round the circle from 0 to 1. */
void frond_color_from_hue (double hue, double saturation, double color[3]);
