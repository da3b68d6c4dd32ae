/* Nonlinear feedback as numbers: the passes that a back end draws.
 *
 * A sheet holds the whole plane, squeezed on each axis by u = x / sqrt (1 + x^2) after a shift and
 * a scale; "the plane" here is the one after those. A texel holds its mass times the sheet's number
 * of texels, so the values do not depend on its size. */
#pragma once

#include "base/image.h"
#include "scene/inverses.h"

#define FROND_WARP_EDGE 0.999999F /* stands in for u = 1, which is infinity */

static inline double
frond_warp_squeeze (double x)
{
  return x / sqrt (1 + x * x);
}

static inline double
frond_warp_expand (double u)
{
  u = CLAMP (u, -FROND_WARP_EDGE, FROND_WARP_EDGE);
  return u / sqrt (1 - u * u);
}

/* The images in the plane of an even grid over the sheet. */
typedef struct
{
  int cells;       /* along a side */
  float *vertices; /* x and y, row by row */
  GArray *corners; /* guint32, three for each triangle that the map does not tear */
  guint serial;    /* unlike its address, no later mesh has it, so a back end can keep a copy */
} FrondMesh;

/* One map's copy of the source. */
typedef struct
{
  FrondMesh *mesh; /* or else it is looked up through: */
  int inverse, n_branches;
  float parameters[FROND_MAX_CLASSIC_PARAMETERS];
  FrondAffine before, after; /* from the plane to the inverse, and from that to the plane */
  FrondPixel colors[4];      /* what each of a texel's values gives */
} FrondWarp;

typedef struct
{
  const FrondWarp *warps;
  guint n_warps;
  int width, height;
  gboolean is_sheet;    /* or else the target's pixels are even, */
  FrondAffine to_plane; /* and lie here */
  float scale;          /* multiplies each value times the source texels that it covers */
  /* If set, values are moments of a colour index, and are looked up here by their mean and spread.
   */
  const FrondImage *palette;
} FrondWarpPass;

/* The palette's rows run from no deviation to this one, by its square root. */
#define FROND_WARP_SPREAD 0.4F

typedef struct
{
  FrondPixel scale;
  const FrondImage
      *light;      /* then added, if set, with the most that a texel holds as fourth value */
  float sharpness; /* the share of a step between neighbours by which it is made steeper */
} FrondWarpUpdate;
