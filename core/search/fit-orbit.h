/* A collage's chaos game on a grid. */
#pragma once

#include "base/rng.h"
#include "search/fit-collage.h"
#include "search/fit-grid.h"

#define FROND_ORBIT_CHOICES 1024

/* The maps in cells, and tables that choose among them by weight. */
typedef struct
{
  FrondPixel linear[FROND_COLLAGE_ROOM]; /* a, b, c, d */
  FrondPixel shift[FROND_COLLAGE_ROOM];  /* e, f */
  /* A row for the map that came last. Where all copies are whole, @stride is 0 and one row does. */
  guint8 choices[FROND_COLLAGE_ROOM * FROND_ORBIT_CHOICES];
  gsize stride;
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
