/* A candidate of the fitter. The attractor is the union of its pieces, one for each map. A piece is
 * a copy of the whole attractor, or in a recurrent system of only some of the pieces. */
#pragma once

#include "base/geometry.h"

#define FROND_LEAST_FIT_MAPS 2
#define FROND_MAX_FIT_MAPS 60
#define FROND_COLLAGE_ROOM (FROND_MAX_FIT_MAPS + 1) /* for one on trial; each has a bit */

/* A symmetry of the shape, as a map, still contracts, but too little to be seen. The search leaves
 * it as it is. */
#define FROND_FIT_SYMMETRY_SCALE 0.9995

/* Maps in the shape's own coordinates. */
typedef struct
{
  FrondAffine maps[FROND_COLLAGE_ROOM];
  guint64 omitted[FROND_COLLAGE_ROOM]; /* a bit for each piece that the map does not copy */
  guint n_maps;
  double overlap;
} FrondCollage;

static inline guint64
frond_bit (guint index)
{
  return (guint64) 1 << index;
}

static inline gboolean
frond_fit_is_symmetry (FrondAffine map)
{
  return frond_affine_squeeze (map) > 2 * FROND_FIT_SYMMETRY_SCALE - 1
         && frond_affine_stretch (map) < 1;
}

/* The nearest map to @map that contracts, and whose parallelogram can still be seen and held. */
FrondAffine frond_collage_limit (FrondAffine map);

/* The weight that fills the attractor about as evenly as the renderer does for a solid one. */
double frond_collage_weigh (FrondAffine map);

gboolean frond_collage_is_recurrent (const FrondCollage *collage);

/* Whether every piece leads to every other, as the chaos game needs. */
gboolean frond_collage_is_connected (const FrondCollage *collage);

/* The pieces that lead to the first, or if @onward those that it leads to. */
guint64 frond_collage_find_linked (const FrondCollage *collage, gboolean onward);

/* The last map takes the place of the one at @index. */
void frond_collage_remove (FrondCollage *collage, guint index);
