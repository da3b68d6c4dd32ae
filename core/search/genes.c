#include "search/genes.h"

#include "search/mutation.h"
#include "search/random-flame.h"
#include "search/random.h"

#define MOST_TERMS 4 /* a map with more gains no other */

/* A map that is fed back. Every valid scene has one. */
static guint
draw_map (const FrondScene *scene, FrondRng *rng)
{
  guint index = frond_rng_below (rng, scene->n_maps);
  for (guint i = 0; i < scene->n_maps && frond_map_get_weight (&scene->maps[index]) == 0; i++)
    index = (index + 1) % scene->n_maps;
  return index;
}

static void
mutate_terms (FrondMap *map, double amount, FrondRng *rng)
{
  const int kind = frond_variation_draw (rng);
  const gboolean swaps = frond_rng_uniform (rng) < 0.7 * amount;
  if (frond_map_find_term (map, kind) || map->n_terms == 0)
    return;
  FrondTerm *term = &map->terms[frond_rng_below (rng, map->n_terms)];
  const double weight = term->weight;
  if ((swaps || map->n_terms >= MOST_TERMS) && frond_term_get_stage (term) == FROND_VARIATION_SUM)
  {
    frond_map_remove_term (map, term);
    frond_map_add_example (map, kind, weight);
  }
  else if (map->n_terms < MOST_TERMS)
    frond_map_add_example (map, kind, amount * frond_rng_between (rng, 0.1, 0.6));
}

void
frond_genes_mutate_variations (FrondScene *scene, double amount, FrondRng *rng)
{
  frond_map_shake_terms (&scene->maps[draw_map (scene, rng)], amount, rng);
  mutate_terms (&scene->maps[draw_map (scene, rng)], amount, rng);
}

/* About the grey axis. */
static void
turn_hue (double color[3], double angle)
{
  const double gray = (color[0] + color[1] + color[2]) / 3;
  const double old[3] = { color[0], color[1], color[2] };
  for (int c = 0; c < 3; c++)
  {
    const double turned = gray + cos (angle) * (old[c] - gray)
                          + sin (angle) / sqrt (3) * (old[(c + 2) % 3] - old[(c + 1) % 3]);
    color[c] = round (100 * CLAMP (turned, 0, 1)) / 100;
  }
}

static guint
count_palettes (void)
{
  guint count = 0;
  while (frond_palette_get_name ((int) count))
    count++;
  return count;
}

static void
shift_indices (FrondScene *scene, double amount, FrondRng *rng)
{
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
  {
    const double index = map->color_index + amount * frond_rng_between (rng, -1, 1);
    map->color_index = round (100 * (index - floor (index))) / 100;
  }
}

void
frond_genes_mutate_colors (FrondScene *scene, double amount, FrondRng *rng)
{
  if (scene->coloring == FROND_COLORING_PALETTE || scene->mode == FROND_MODE_ESCAPE)
  {
    if (frond_rng_uniform (rng) < 2 * amount)
      frond_palette_set_built_in (&scene->palette, (int) frond_rng_below (rng, count_palettes ()));
    else
      shift_indices (scene, amount, rng);
    return;
  }
  const double turn = amount * frond_rng_between (rng, -G_PI, G_PI);
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    turn_hue (map->color, turn + amount * frond_rng_between (rng, -1.5, 1.5));
  if (scene->condensation.source == FROND_SOURCE_NONE)
    return;
  turn_hue (scene->condensation.inner, turn);
  turn_hue (scene->condensation.outer, turn);
}

static FrondAffine
mix (FrondAffine m, FrondAffine n, double t)
{
  return (FrondAffine) { m.a + t * (n.a - m.a), m.b + t * (n.b - m.b), m.c + t * (n.c - m.c),
                         m.d + t * (n.d - m.d), m.e + t * (n.e - m.e), m.f + t * (n.f - m.f) };
}

static void
take_map (FrondMap *map, const FrondMap *donor, FrondAffine across, FrondTraits traits,
          double share)
{
  if (traits & FROND_TRAIT_SHAPE)
  {
    const FrondAffine back = frond_affine_invert (across);
    const double size = frond_affine_stretch (across);
    const FrondAffine affine =
                          frond_affine_compose (across, frond_affine_compose (donor->affine, back)),
                      post =
                          frond_affine_compose (across, frond_affine_compose (donor->post, back));
    map->affine = frond_affine_tidy (mix (map->affine, affine, share), size);
    map->post = frond_affine_tidy (mix (map->post, post, share), size);
  }
  if (!(traits & FROND_TRAIT_VARIATIONS))
    return;
  for (guint i = 0; i < map->n_terms; i++)
    map->terms[i].weight *= 1 - share;
  map->n_terms *= share < 1;
  for (guint i = 0; i < donor->n_terms; i++)
  {
    FrondTerm term = donor->terms[i], *like = frond_map_find_like (map, &term, 0);
    term.weight *= share;
    term.n_swings = 0;
    if (like)
      like->weight += term.weight;
    else
      frond_map_append_term (map, term);
  }
}

void
frond_genes_take_maps (FrondScene *scene, const FrondScene *partner, FrondAffine across,
                       FrondTraits traits, double amount, FrondRng *rng)
{
  /* With both traits, a map of the partner can also join the others. */
  const FrondTraits whole = FROND_TRAIT_SHAPE | FROND_TRAIT_VARIATIONS;
  guint certain = draw_map (scene, rng);
  if ((traits & whole) == whole && frond_rng_uniform (rng) < 0.3)
    certain = frond_scene_duplicate_map (scene, certain);
  for (guint i = 0; i < scene->n_maps; i++)
  {
    if (i != certain && (scene->maps[i].final || frond_rng_uniform (rng) > 0.6 * amount))
      continue;
    const FrondMap *donor = &partner->maps[draw_map (partner, rng)];
    const double share = amount * frond_rng_between (rng, 0.5, 3);
    take_map (&scene->maps[i], donor, across, traits, share > 0.6 ? 1 : share);
  }
}

void
frond_genes_take_colors (FrondScene *scene, const FrondScene *partner, FrondRng *rng)
{
  if (partner->coloring == FROND_COLORING_PALETTE || partner->mode == FROND_MODE_ESCAPE)
  {
    frond_scene_take_palette (scene, &partner->palette);
    return;
  }
  if (scene->coloring == FROND_COLORING_PALETTE)
    scene->coloring = FROND_COLORING_BLEND;
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    memcpy (map->color, partner->maps[draw_map (partner, rng)].color, sizeof map->color);
}
