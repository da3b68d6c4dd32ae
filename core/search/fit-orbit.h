/* A candidate of the fitter, and its chaos game on a grid. */
#pragma once

#include "base/rng.h"
#include "search/fit-grid.h"

#define FROND_LEAST_FIT_MAPS 2
#define FROND_MAX_FIT_MAPS 64 /* a bit for each */
#define FROND_ORBIT_CHOICE_BITS 12

/* A symmetry of the shape, as a map, still contracts, but too little to be seen. The search leaves
 * it as it is. Its weight keeps runs of it short. */
#define FROND_FIT_SYMMETRY_SCALE 0.9995
#define FROND_FIT_SYMMETRY_WEIGHT 0.4

/* Maps in the shape's own coordinates. */
typedef struct
{
  FrondAffine maps[FROND_MAX_FIT_MAPS];
  guint n_maps;
  double overlap;
} FrondCollage;

/* The maps in cells, and a table that chooses among them by weight. */
typedef struct
{
  FrondPixel linear[FROND_MAX_FIT_MAPS]; /* a, b, c, d */
  FrondPixel shift[FROND_MAX_FIT_MAPS];  /* e, f */
  guint8 choices[1 << FROND_ORBIT_CHOICE_BITS];
  double weights[FROND_MAX_FIT_MAPS], total_weight;
} FrondOrbitTable;

/* Four points, which move independently. */
typedef struct
{
  FrondPixel x, y; /* in cells from the grid's origin */
  guint8 maps[4];  /* that led there */
} FrondOrbit;

/* The rows of a matrix. */
typedef struct
{
  FrondPixel v[4];
} FrondSquare;

static inline gboolean
frond_fit_is_symmetry (FrondAffine map)
{
  return frond_affine_squeeze (map) > 2 * FROND_FIT_SYMMETRY_SCALE - 1
         && frond_affine_stretch (map) < 1;
}

/* The nearest map to @map that contracts, and whose parallelogram can still be seen and held. */
FrondAffine frond_collage_limit (FrondAffine map);

/* Fills @table, and returns an orbit that has reached the attractor. */
FrondOrbit frond_orbit_start (FrondOrbitTable *table, const FrondCollage *collage,
                              const FrondFitGrid *grid, FrondRng *rng);

static inline FrondSquare
frond_square_from_columns (FrondPixel p, FrondPixel q, FrondPixel r, FrondPixel s)
{
  const FrondPixel pq_low = __builtin_shufflevector (p, q, 0, 4, 1, 5);
  const FrondPixel rs_low = __builtin_shufflevector (r, s, 0, 4, 1, 5);
  const FrondPixel pq_high = __builtin_shufflevector (p, q, 2, 6, 3, 7);
  const FrondPixel rs_high = __builtin_shufflevector (r, s, 2, 6, 3, 7);
  return (FrondSquare) { { __builtin_shufflevector (pq_low, rs_low, 0, 1, 4, 5),
                           __builtin_shufflevector (pq_low, rs_low, 2, 3, 6, 7),
                           __builtin_shufflevector (pq_high, rs_high, 0, 1, 4, 5),
                           __builtin_shufflevector (pq_high, rs_high, 2, 3, 6, 7) } };
}

/* Row k has value k of the entries for each of @maps. */
static inline FrondSquare
frond_square_gather (const FrondPixel *entries, const guint8 maps[4])
{
  return frond_square_from_columns (entries[maps[0]], entries[maps[1]], entries[maps[2]],
                                    entries[maps[3]]);
}

/* Fills @steps with what follows @from, which may be one of them. */
void frond_orbit_run (const FrondOrbitTable *table, const FrondOrbit *from, FrondOrbit *steps,
                      int n_steps, FrondRng *rng);

/* @values, kept from 0 to @last. */
static inline FrondPixel
frond_orbit_clamp (FrondPixel values, float last)
{
  values = frond_pixel_min (values, (FrondPixel) { last, last, last, last });
  return (FrondPixel) ((FrondPixelBits) values & (values > 0));
}

/* Returns for each cell the maps whose copies reach it, a bit for each. It plots @density points
 * for each cell of the shape. */
guint64 *frond_collage_plot (const FrondCollage *collage, const FrondFitGrid *grid, double density,
                             FrondRng *rng);

/* The intersection over union of the shape and the cells that so many points reach. */
double frond_collage_measure (const FrondCollage *collage, const FrondFitGrid *grid, double density,
                              FrondRng *rng);
