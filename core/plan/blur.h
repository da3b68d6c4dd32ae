/* Turning the states that a layer passes through into its tracks. */
#pragma once

#include "scene/scene.h"

/* Replaces the tracks of @still with the ways in which its @moments differ from it. All have one
 * layer, and are the same but for their numbers. A view that moves needs its centre and width. */
void frond_blur_record (FrondScene *still, GPtrArray *moments);
