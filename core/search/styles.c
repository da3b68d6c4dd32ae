#include "search/styles.h"

#include "search/proof.h"
#include "search/random.h"
#include "search/recipes.h"

/* The best of so many flames is taken. More would make a style's flames alike. */
#define TRIES 4

#define CHOICE(function, name, label) { name, label },
const FrondChoice frond_style_choices[] = {
  FROND_EACH_STYLE (CHOICE){ "classic", N_ ("Classic") },
  { NULL },
};

#define FUNCTION(function, name, label) frond_recipe_##function,
static const FrondRecipeFunc recipes[] = { FROND_EACH_STYLE (FUNCTION) };
#define N_RECIPES G_N_ELEMENTS (recipes)

/* Has no factor in common with N_RECIPES, and takes neighbouring seeds to unlike styles. */
#define STRIDE 7

gboolean
frond_style_find (const char *name, int *style, GError **error)
{
  *style = FROND_ANY_STYLE;
  for (int i = 0; frond_style_choices[i].name; i++)
    if (g_ascii_strcasecmp (frond_style_choices[i].name, name) == 0)
      *style = i;
  if (*style != FROND_ANY_STYLE || g_ascii_strcasecmp (FROND_ANY_STYLE_NAME, name) == 0)
    return TRUE;
  g_autofree char *shown = frond_printable (name);
  return frond_fail (error, FROND_ERROR_INVALID,
                     _ ("there is no style \"%s\"; frond styles lists them"), shown);
}

int
frond_style_resolve (int style, guint64 seed)
{
  return style == FROND_ANY_STYLE ? (int) (seed % N_RECIPES * STRIDE % N_RECIPES) : style;
}

gboolean
frond_style_is_classic (int style)
{
  return style == (int) N_RECIPES;
}

static FrondScene *
start_scene (void)
{
  FrondScene *scene = frond_scene_new ();
  frond_scene_use_palette (scene);
  frond_scene_use_flame_tone (scene);
  memset (scene->background, 0, sizeof scene->background);
  scene->tone.gamma = 2.8;
  scene->tone.highlight_power = 1;
  scene->tone.estimator_radius = 5;
  return scene;
}

static FrondProof *
follow_recipe (int style, guint64 seed, FrondRng *rng)
{
  /* Under FROND_ANY_STYLE the next seed of a style is N_RECIPES further on. */
  FrondRecipe recipe = {
    .scene = start_scene (),
    .rng = rng,
    .turn = seed + seed / N_RECIPES,
    .framed = 0.995,
    .margin = 1.1,
  };
  recipes[style](&recipe);
  for (guint i = 0; i < recipe.scene->n_maps; i++)
  {
    FrondMap *map = &recipe.scene->maps[i];
    map->affine = frond_affine_tidy (map->affine, 1);
    map->post = frond_affine_tidy (map->post, 1);
  }
  return frond_proof_new (&recipe);
}

FrondScene *
frond_style_draw (int style, guint64 seed, const FrondPalette *palette)
{
  FrondRng rng = frond_rng_start (seed, 100 + (guint64) style);
  FrondProof *best = NULL;
  for (int i = 0; i < TRIES; i++)
  {
    FrondProof *proof = follow_recipe (style, seed, &rng);
    if (!best || proof->rating > best->rating)
    {
      frond_proof_free (best);
      best = g_steal_pointer (&proof);
    }
    frond_proof_free (proof);
  }

  if (palette)
    frond_scene_take_palette (best->scene, palette);
  else
    frond_proof_choose_palette (best, &rng);
  frond_proof_expose (best);
  FrondScene *scene = g_steal_pointer (&best->scene);
  frond_proof_free (best);
  return scene;
}
