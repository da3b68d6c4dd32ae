/* A map's weighting field: noise in space, by which the map varies from place to place. */
#pragma once

#include <glib.h>

#define FROND_MAX_OCTAVES 8

typedef enum
{
  FROND_NOISE_NONE,
  FROND_NOISE_VALUE,
  FROND_NOISE_PERLIN,
  FROND_NOISE_SIMPLEX,
  FROND_NOISE_CUBIC,
  FROND_NOISE_CELLS,
  FROND_NOISE_WHITE,
} FrondNoiseKind;

/* How the octaves add up. */
typedef enum
{
  FROND_FRACTAL_SUM,
  FROND_FRACTAL_BILLOWS,
  FROND_FRACTAL_RIDGES,
} FrondFractal;

/* What is made of the distances to the nearest two sites. */
typedef enum
{
  FROND_CELL_VALUE,
  FROND_CELL_NEAREST,
  FROND_CELL_SECOND,
  FROND_CELL_SUM,
  FROND_CELL_DIFFERENCE,
  FROND_CELL_PRODUCT,
  FROND_CELL_RATIO,
} FrondCellResult;

typedef enum
{
  FROND_METRIC_SQUARE,
  FROND_METRIC_MANHATTAN,
  FROND_METRIC_BOTH,
} FrondMetric;

typedef struct
{
  FrondNoiseKind kind;
  gboolean
      before_affine; /* it is read where the point was, and not where the affine part puts it */
  double seed, frequency;
  FrondFractal fractal;
  double octaves, gain, lacunarity;
  FrondCellResult cell;
  FrondMetric metric;
  double weight, color, jitter; /* how strongly it varies each of these */
} FrondNoise;
