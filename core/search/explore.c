#include "search/explore.h"

#include "plan/survey.h"
#include "search/mutation.h"
#include "search/random-flame.h"
#include "search/random.h"
#include "search/rating.h"

#define RANDOM_TRIES 300
#define FLAME_TRIES 40
#define MUTATION_TRIES 12

/* Takes @candidate, and keeps it in @best if it rates higher than that. */
static void
consider (FrondScene *candidate, FrondScene **best, double *rating)
{
  double value = frond_scene_rate (candidate);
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
  double rating = -1, wanted = 0.7 * frond_scene_rate (scene);
  for (int i = 0; i < MUTATION_TRIES && rating < wanted; i++)
    consider (frond_scene_shake (scene, survey.frame, amount, TRUE, &rng), &best, &rating);
  if (!best)
    best = frond_scene_copy (scene);
  if (frond_scene_has_affine_maps (scene))
    frond_view_unpin (&best->view);
  return best;
}
