/* Telling a fractal with structure from a dust, a line, a blob or a fog. */
#pragma once

#include "scene/scene.h"

/* From 0 to 1, which is good enough; below 0 if @scene does not converge. */
double frond_scene_rate (const FrondScene *scene);
