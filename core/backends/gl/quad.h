/* A FrondCopy as the per-instance attributes of shaders/copy.vert. */
#pragma once

#include "compile/copy.h"

typedef struct
{
  float corner[2], side[2], other_side[2];
  float offset[2], matrix[4];
  FrondPixel mul, add;
  float rows[4], columns[4], extra[4];
} FrondQuad;

#define FROND_QUAD_ATTRIBUTES (sizeof (FrondQuad) / (4 * sizeof (float)))

FrondQuad frond_quad_from_copy (const FrondCopy *copy, const FrondSheet *target);

/* Covers all of @target with @value. */
FrondQuad frond_quad_fill (const FrondSheet *target, FrondPixel value);
