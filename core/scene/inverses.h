/* The inverses that shaders/variations/inverses.glsl declares. */
#pragma once

#include "scene/map.h"

/* How far a family of branches without end is followed. */
#define FROND_MAX_BRANCHES 81

typedef struct
{
  int kind; /* of the variation */
  int n_branches;
  const char
      *parameters[FROND_MAX_CLASSIC_PARAMETERS + 1]; /* the variation's own, in order; then NULL */
  const char *formula;
} FrondInverse;

extern const FrondInverse frond_inverses[];
extern const int frond_n_inverses;

/* The index of the inverse of variation @kind, or -1. */
int frond_inverse_find (int kind);
