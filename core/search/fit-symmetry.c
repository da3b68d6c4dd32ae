#include "search/fit-symmetry.h"

#define LEAST_LIKENESS 0.65

/* The share of the shape that @map lays on the shape. */
static double
measure_likeness (const FrondFitGrid *grid, FrondAffine map)
{
  double common = 0;
  for (int i = 0; i < frond_fit_grid_count (grid); i++)
    if (grid->inside[i] > 0)
    {
      const FrondPoint image = frond_affine_apply (map, frond_fit_grid_get_center (grid, i));
      common += MIN (grid->inside[i], grid->inside[frond_fit_grid_find (grid, image)]);
    }
  return common / grid->area;
}

static FrondAffine
make_symmetry (double side, double degrees)
{
  return frond_affine_place ((FrondPoint) { 0, 0 }, FROND_FIT_SYMMETRY_SCALE,
                             side * FROND_FIT_SYMMETRY_SCALE, degrees);
}

FrondSymmetries
frond_symmetries_find (const FrondFitGrid *grid)
{
  FrondSymmetries found = { 0 };
  double best = LEAST_LIKENESS;
  for (int degrees = 0; degrees < 360; degrees += 2)
  {
    const FrondAffine mirror = make_symmetry (-1, degrees);
    const double likeness = measure_likeness (grid, mirror);
    if (likeness > best)
    {
      best = likeness;
      found = (FrondSymmetries) { { mirror }, 1 };
    }
  }
  for (int order = 2; order <= FROND_HIGHEST_FIT_TURN; order++)
  {
    const FrondAffine turn = make_symmetry (1, 360.0 / order);
    if (measure_likeness (grid, turn) > LEAST_LIKENESS)
      found.maps[found.n_maps++] = turn;
  }
  return found;
}

void
frond_collage_take_symmetries (FrondCollage *collage, const FrondSymmetries *symmetries,
                               FrondRng *rng)
{
  const guint chosen = frond_rng_below (rng, symmetries->n_maps);
  collage->maps[0] = symmetries->maps[chosen];
  const gboolean has_mirror = frond_affine_det (symmetries->maps[0]) < 0;
  if (chosen > 0 && has_mirror && collage->n_maps > 3 && frond_rng_below (rng, 3) > 0)
    collage->maps[1] = symmetries->maps[0];
}
