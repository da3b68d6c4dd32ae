#include "search/explore.h"

#include "plan/survey.h"
#include "search/mutation.h"
#include "search/random-flame.h"
#include "search/random.h"

#define GRID 96
#define N_POINTS 60000
#define RANDOM_TRIES 300
#define FLAME_TRIES 40
#define MUTATION_TRIES 12

/* 1 from @low to @high, and falling as the ratio to them outside. */
static double
nearness (double value, double low, double high)
{
  return value < low ? value / low : value > high ? high / value : 1;
}

/* The ratio of the points' spread across their main direction to that along it. */
static double
find_roundness (const FrondPoint *points, FrondBox frame)
{
  FrondPoint middle = frond_box_center (frame);
  double n = 1e-9, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
  for (int i = 0; i < N_POINTS; i++)
    if (frond_box_contains (frame, points[i]))
    {
      double u = points[i].x - middle.x, v = points[i].y - middle.y;
      n++, x += u, y += v, xx += u * u, xy += u * v, yy += v * v;
    }
  FrondAffine spread = { xx - x * x / n, xy - x * y / n, xy - x * y / n, yy - y * y / n, 0, 0 };
  return sqrt (frond_affine_squeeze (spread) / MAX (frond_affine_stretch (spread), 1e-300));
}

/* From 0 to 1, which is good enough; below 0 if @scene does not converge. */
static double
rate (const FrondScene *scene)
{
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, NULL))
    return -1;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  g_autofree FrondPoint *points = frond_sample_points (system, N_POINTS);
  guint16 hits[GRID + 2][GRID + 2] = { { 0 } };
  double scale = (GRID - 0.001) / frond_box_size (survey.frame);
  for (int i = 0; i < N_POINTS; i++)
    if (frond_box_contains (survey.frame, points[i]))
      hits[1 + (int) ((points[i].y - survey.frame.y0) * scale)]
          [1 + (int) ((points[i].x - survey.frame.x0) * scale)]++;

  double cells = 0, shore = 0, contrast = 0;
  for (int y = 1; y <= GRID; y++)
    for (int x = 1; x <= GRID; x++)
    {
      int up = hits[y + 1][x], down = hits[y - 1][x], left = hits[y][x - 1], right = hits[y][x + 1];
      cells += hits[y][x] > 0;
      shore += hits[y][x] && !(up && down && left && right);
      contrast += fabs (hits[y][x] - (up + down + left + right) / 4.0) / N_POINTS;
    }
  /* Fog has no more contrast between neighbours than its noise. */
  if (system->is_flame)
    return nearness (cells / (GRID * GRID), 0.3, 0.8) * nearness (contrast, 0.42, 2)
           * nearness (find_roundness (points, survey.frame), 0.55, 1);
  /* A dust or a curve lights few cells, and a blob has few on its shore. */
  return nearness (cells / (GRID * GRID), 0.16, 0.6) * nearness (shore / MAX (cells, 1), 0.36, 0.8)
         * nearness (find_roundness (points, survey.frame), 0.45, 1) * (survey.bounded ? 1 : 0.5);
}

/* Takes @candidate, and keeps it in @best if it rates higher than that. */
static void
consider (FrondScene *candidate, FrondScene **best, double *rating)
{
  double value = rate (candidate);
  if (value > *rating)
  {
    frond_scene_free (*best);
    *best = g_steal_pointer (&candidate);
    *rating = value;
  }
  frond_scene_free (candidate);
}

static void
name_by_seed (FrondScene *scene, const char *format, guint64 seed)
{
  g_autofree char *number = g_strdup_printf ("%" G_GUINT64_FORMAT, seed);
  g_autofree char *name = g_strdup_printf (format, number);
  frond_scene_set_name (scene, name);
}

FrondScene *
frond_explore_random (guint64 seed, guint n_maps)
{
  FrondRng rng = frond_rng_start (seed, n_maps);
  FrondScene *best = NULL;
  double rating = -1;
  for (int i = 0; !best || (i < RANDOM_TRIES && rating < 1); i++)
    consider (frond_scene_draw (&rng, n_maps), &best, &rating);
  name_by_seed (best, _ ("Random %s"), seed);
  return best;
}

static FrondScene *
draw_classic_flame (guint64 seed, const FrondPalette *palette)
{
  FrondRng rng = frond_rng_start (seed, 0);
  int design = (int) frond_rng_below (&rng, FROND_N_FLAME_DESIGNS);
  FrondScene *best = NULL;
  double rating = -1;
  for (int i = 0; !best || (i < FLAME_TRIES && rating < 1); i++)
    consider (frond_scene_draw_flame (&rng, design), &best, &rating);
  FrondSurvey survey;
  if (frond_survey (best, &survey, NULL))
    best->tone.brightness = frond_survey_get_brightness (&survey);
  if (palette)
    frond_scene_take_palette (best, palette);
  name_by_seed (best, _ ("Random flame %s"), seed);
  return best;
}

FrondScene *
frond_explore_random_flame (guint64 seed, int style, const FrondPalette *palette)
{
  style = frond_style_resolve (style, seed);
  if (frond_style_is_classic (style))
    return draw_classic_flame (seed, palette);
  FrondScene *scene = frond_style_draw (style, seed, palette);
  g_autofree char *name =
      g_strdup_printf ("%s %" G_GUINT64_FORMAT, _ (frond_style_choices[style].label), seed);
  frond_scene_set_name (scene, name);
  return scene;
}

FrondScene *
frond_explore_mutate (const FrondScene *scene, guint64 seed, double amount, GError **error)
{
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, error))
    return NULL;
  FrondRng rng = frond_rng_start (seed, 0);
  FrondScene *best = NULL;
  double rating = -1, wanted = 0.7 * rate (scene);
  for (int i = 0; i < MUTATION_TRIES && rating < wanted; i++)
    consider (frond_scene_shake (scene, survey.frame, amount, &rng), &best, &rating);
  if (!best)
    best = frond_scene_copy (scene);
  if (frond_scene_has_affine_maps (scene))
    frond_view_unpin (&best->view);
  return best;
}
