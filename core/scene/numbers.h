/* The numbers of a scene that can move while the shutter is open, each under the key that a
 * setting has for it: "camera.yaw", "maps.0.affine.4" or "maps.1.variations.julian.dist". */
#pragma once

#include "scene/scene.h"

typedef struct
{
  char *key;
  double *value; /* within the scene */
  double min, max;
} FrondNumber;

/* The FrondNumbers of what the layers share and of the scene's own layer, except automatic ones. A
 * variation that a map repeats is "NAME#2" the second time. */
GArray *frond_scene_list_numbers (FrondScene *scene);

/* From each key of @numbers to its FrondNumber. It must not outlive them. */
GHashTable *frond_numbers_index (GArray *numbers);
