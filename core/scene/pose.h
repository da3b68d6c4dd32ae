/* An affine map in the terms that people think in. */
#pragma once

#include "base/geometry.h"

/* The map scales, then leans upright lines to the right by @shear, then turns by @angle, and
 * puts its pivot at @position. A mirror image has a negative @scale.y. Angles are in degrees. */
typedef struct
{
  FrondPoint position, scale;
  double angle, shear;
} FrondPose;

/* Exact, except for a singular map whose columns are parallel and not zero, which would need a
 * shear of 90 degrees: it gets FROND_MAX_SHEAR. */
FrondPose frond_pose_from_affine (FrondAffine m, FrondPoint pivot);
FrondAffine frond_pose_to_affine (FrondPose pose, FrondPoint pivot);

#define FROND_MAX_SHEAR 89.99
