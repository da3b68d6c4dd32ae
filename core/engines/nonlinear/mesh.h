/* A map as a grid of triangles. */
#pragma once

#include "compile/warp.h"

/* @first_random, from 0 to 1, is the map's first random number. */
FrondMesh *frond_mesh_new (const FrondMap *map, double first_random, FrondAffine to_scene,
                           int cells);
void frond_mesh_free (FrondMesh *mesh);
