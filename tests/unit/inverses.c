/* Every inverse against its own variation: a round trip, and the Jacobian by finite differences. */
#include "kernels/evaluate.h"

#define N 2000
#define STEP 2e-3

static void
check (int inverse, const FrondMap *map, double first_random)
{
  FrondWarp warp = { NULL, inverse,
                     .before = frond_affine_scale (1 / map->terms->weight, 1 / map->terms->weight),
                     .after = FROND_AFFINE_IDENTITY };
  for (int k = 0; k < FROND_MAX_CLASSIC_PARAMETERS; k++)
    warp.parameters[k] = (float) map->terms->parameters[k];
  static const FrondPoint steps[] = {
    { 0, 0 }, { STEP, 0 }, { -STEP, 0 }, { 0, STEP }, { 0, -STEP }
  };
  static FrondPoint starts[N], images[5][N], back[N], again[N];
  static double areas[N];
  FrondRng rng = frond_rng_start (1, (guint64) inverse);
  for (int i = 0; i < N; i++)
  {
    starts[i].x = frond_rng_between (&rng, -3, 3);
    starts[i].y = frond_rng_between (&rng, -3, 3);
    for (int s = 0; s < 5; s++)
      images[s][i] = (FrondPoint) { starts[i].x + steps[s].x, starts[i].y + steps[s].y };
  }
  for (int s = 0; s < 5; s++)
    frond_flame_bend (map, images[s], N, first_random);

  /* Each point is found on one branch. Every other branch that claims a point must lead to the same
   * image. A few lie too near a fold or a seam for floats. */
  int found = 0, agreeing = 0, claimed = 0, wrong = 0;
  for (int branch = 0; branch < MIN (frond_inverses[inverse].n_branches, 12); branch++)
  {
    memcpy (back, images[0], sizeof back);
    frond_warp_invert (&warp, branch, back, areas, N);
    memcpy (again, back, sizeof back);
    frond_flame_bend (map, again, N, first_random);
    for (int i = 0; i < N; i++)
    {
      claimed += areas[i] > 0;
      wrong += areas[i] > 0
               && !(frond_point_distance (again[i], images[0][i])
                    < 1e-3 * (1 + hypot (again[i].x, again[i].y)));
      if (!(areas[i] > 0 && frond_point_distance (back[i], starts[i]) < 1e-3))
        continue;
      FrondAffine slopes = { images[1][i].x - images[2][i].x, images[3][i].x - images[4][i].x,
                             images[1][i].y - images[2][i].y, images[3][i].y - images[4][i].y };
      found++;
      agreeing += fabs (fabs (frond_affine_det (slopes)) / (4 * STEP * STEP) * areas[i] - 1) < 0.02;
    }
  }
  g_assert_cmpint (ABS (found - N), <=, N / 100);
  g_assert_cmpint (agreeing, >=, found - N / 100);
  g_assert_cmpint (wrong, <=, claimed / 100);
}

static void
test_inverse (gconstpointer data)
{
  const FrondInverse *inverse = data;
  FrondMap map;
  frond_map_init (&map, FROND_AFFINE_IDENTITY);
  frond_map_add_variation (&map, inverse->kind);
  const int n_parameters = frond_variation_count_parameters (inverse->kind);
  g_assert_cmpint (g_strv_length ((GStrv) inverse->parameters), ==, n_parameters);
  map.terms->weight = -0.7;
  int choices = frond_term_count_choices (map.terms);
  g_assert_cmpint (choices, >, 0);
  for (int k = 0; k < choices; k++)
    check ((int) (inverse - frond_inverses), &map, (k + 0.5) / choices);
  frond_map_clear (&map);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (int i = 0; i < frond_n_inverses; i++)
  {
    g_autofree char *path =
        g_strconcat ("/inverses/", frond_variations[frond_inverses[i].kind].name, NULL);
    g_test_add_data_func (path, &frond_inverses[i], test_inverse);
  }
  return g_test_run ();
}
