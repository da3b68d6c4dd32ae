#include "develop/discs.h"

#include "develop/formulas.h"

#define MAX_DISCS 1000

GArray *
frond_discs_list_radii (const FrondTone *tone, int fineness)
{
  GArray *radii = g_array_new (FALSE, FALSE, sizeof (double));
  const double curve = tone->estimator_curve, exact = EXACT_COUNTS;
  const double widest = tone->estimator_radius * fineness + 1;
  const double narrowest = MIN (tone->estimator_minimum * fineness + 1, widest);
  double radius = INFINITY;
  for (int i = 0; i < MAX_DISCS && radius > narrowest; i++)
  {
    const double count = i < exact ? i : exact + pow (i - exact, 1 / curve);
    radius = MAX (widest / pow (count + 1, curve), narrowest);
    g_array_append_val (radii, radius);
  }
  return radii;
}

double
frond_discs_scale_hits (double n_samples, int fineness)
{
  const int side = fineness / 2 * 2 + 1;
  return n_samples * fineness * fineness / (side * side);
}

int
frond_disc_get_reach (double radius)
{
  return (int) ceil (radius) - 1;
}

int
frond_disc_get_side (double radius, const FrondTaps *taps)
{
  return 2 * frond_disc_get_reach (radius) + taps->count;
}

float *
frond_disc_convolve (double radius, const FrondTaps *taps)
{
  const int reach = frond_disc_get_reach (radius);
  const gssize side = frond_disc_get_side (radius, taps);
  g_autofree float *rows = g_new0 (float, side *side);
  g_autofree double *bell = g_new0 (double, reach + 1);
  for (int x = 0; x <= reach; x++)
    bell[x] = exp (-4.5 * x * x / (radius * radius));
  double total = 0;
  for (int y = -reach; y <= reach; y++)
    for (int x = -reach; x <= reach; x++)
    {
      double weight = x * x + y * y <= radius * radius ? bell[ABS (x)] * bell[ABS (y)] : 0;
      total += weight;
      for (int k = 0; k < taps->count; k++)
        rows[(y + reach) * side + x + reach + k] += (float) weight * taps->weights[k];
    }
  float *square = g_new0 (float, side *side);
  for (int k = 0; k < taps->count; k++)
    for (gssize i = 0; i < (2 * reach + 1) * side; i++)
      square[k * side + i] += rows[i] * (float) (taps->weights[k] / total);
  return square;
}
