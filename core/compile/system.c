#include "compile/system.h"

#include "scene/opaque.h"
#include "scene/parts.h"

#define SETTLE_CHAINS 24
/* A system that needs more steps than this to shrink a hundredfold counts as not converging. */
#define SLOWEST 20000
#define LONGEST_CODE 0.97

static double
size_of (const FrondMap *map)
{
  FrondAffine m = frond_map_get_affine (map);
  double stretch = frond_affine_stretch (m);
  double size = sqrt (stretch * MAX (frond_affine_squeeze (m), 0.1 * stretch));
  return CLAMP (size, 0.02, 1);
}

/* The D, at most 2, at which the sizes to the power D add up to 1. Weights of size^D give every
 * piece of a self-similar set the same density. */
static double
find_dimension (const FrondScene *scene)
{
  double low = 0, high = 2;
  for (int step = 0; step < 24; step++)
  {
    double middle = (low + high) / 2, sum = 0;
    for (guint i = 0; i < scene->n_maps; i++)
      if (frond_map_get_weight (&scene->maps[i]) > 0)
        sum += pow (size_of (&scene->maps[i]), middle);
    *(sum > 1 ? &low : &high) = middle;
  }
  return high;
}

static void
normalize (FrondSystem *system)
{
  FrondWord *maps = (FrondWord *) system->maps->data;
  for (int channel = FROND_CHANNEL_PLAIN; channel >= 0; channel--)
  {
    double total = frond_words_total (system->maps, channel);
    for (guint i = 0; i < system->maps->len; i++)
      maps[i].p[channel] = total > 0 ? maps[i].p[channel] / total : maps[i].p[FROND_CHANNEL_PLAIN];
  }
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
    for (int other = channel; other >= 0; other--)
    {
      gboolean same = TRUE;
      for (guint i = 0; same && i < system->maps->len; i++)
        same = fabs (maps[i].p[channel] - maps[i].p[other]) <= 1e-9 * maps[i].p[channel];
      if (same)
        system->first_alike[channel] = other;
    }
}

/* flam3 draws its points after 15 steps, settled or not, and lets them escape. Where that shows,
 * it is part of a flame's look; but flam3 cannot show a very close view. */
static gboolean
words_can_carry_index (const FrondSystem *system)
{
  const FrondScene *scene = system->scene;
  for (guint i = 0; i < scene->n_maps; i++)
    if (scene->maps[i].color_speed < 0 || scene->maps[i].color_speed > 1
        || scene->maps[i].opacity > 1)
      return FALSE;
  gboolean as_flam3 = scene->tone.density == FROND_DENSITY_FLAME && !(scene->view.width < 1e-3)
                      && !(scene->view.height < 1e-3);
  guint limit = as_flam3 ? 15 : SLOWEST;
  return frond_words_settle (system->maps, FROND_CHANNEL_PLAIN, as_flam3 ? 1e-3 : 0.01, limit)
             <= limit
         && (!as_flam3 || frond_words_settle_color (system->maps, limit + 1) <= limit);
}

/* Makes a point's colour index the arithmetic code of its address: each map squeezes the indices
 * into a stretch of its own, as long as its share of the weight. plan/stealing.h makes the palette.
 */
static void
encode_addresses (FrondScene *scene)
{
  double total = 0, start = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    total += frond_map_get_weight (&scene->maps[i]);
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
  {
    const double length = MIN (frond_map_get_weight (map) / total, LONGEST_CODE);
    map->color_speed = length > 0 ? 1 - length : 0;
    map->color_index = MIN (start / (1 - length), 1);
    map->recoloring = FROND_RECOLORING_INDEX;
    start += length;
  }
  scene->coloring = FROND_COLORING_PALETTE;
  scene->palette_mode = FROND_PALETTE_STEP;
  scene->palette_rounded = FALSE;
}

static FrondSystem *
make_system (const FrondScene *given, gboolean even, gboolean is_part)
{
  FrondSystem *system = g_new (FrondSystem, 1);
  *system = (FrondSystem) { .gain = { 1, 1, 1 } };
  FrondScene *scene = system->scene = frond_scene_copy (given);
  system->steals = frond_scene_steals_colors (scene);
  if (system->steals)
    encode_addresses (scene);
  else if (scene->coloring == FROND_COLORING_PICTURE)
    scene->coloring = FROND_COLORING_BLEND;
  if (frond_scene_is_opaque (scene))
    frond_scene_prepare_opaque (scene);
  else
    frond_scene_add_symmetry (scene, (int) scene->symmetry);
  if (scene->palette_rounded)
    frond_palette_round (&scene->palette, scene->palette_mode == FROND_PALETTE_LINEAR);
  system->origins = g_new (guint, scene->n_maps);
  system->maps = g_array_new (FALSE, FALSE, sizeof (FrondWord));
  system->blend = scene->coloring != FROND_COLORING_WEIGHTS;
  /* Condensation has colours of its own. */
  system->indexed =
      scene->coloring == FROND_COLORING_PALETTE && scene->condensation.source == FROND_SOURCE_NONE;
  double dimension = even ? find_dimension (scene) : 0;
  gboolean solo = FALSE;
  for (guint i = 0; i < scene->n_maps; i++)
    solo |= scene->maps[i].solo && frond_map_get_weight (&scene->maps[i]) > 0;

  for (guint i = 0; i < scene->n_maps; i++)
  {
    const FrondMap *map = &scene->maps[i];
    double weight = frond_map_get_weight (map);
    if (weight == 0)
      continue;
    FrondWord word = frond_word_start (frond_map_get_affine (map));
    word.p[FROND_CHANNEL_PLAIN] = even ? pow (size_of (map), dimension) : weight;
    /* flam3's curve: half the opacity is a tenth of the weight. */
    word.shown = solo && !map->solo ? 0 : pow (map->opacity, log2 (10));
    system->partial |= word.shown != 1;
    word.keep = system->blend ? 1 - CLAMP (map->color_speed, 0, 1) : 1;
    for (int c = 0; c < 3; c++)
    {
      double share = system->blend ? 1 : map->color[c];
      word.p[c] = word.p[FROND_CHANNEL_PLAIN] * share;
      word.add[c] = (1 - word.keep) * (system->indexed ? map->color_index : map->color[c]);
      system->tint[c] = MAX (system->tint[c], share);
    }
    system->origins[system->maps->len] = i;
    g_array_append_val (system->maps, word);
  }
  normalize (system);
  system->is_flame = is_part || system->steals || frond_scene_is_flame (scene)
                     || frond_scene_mixes_channels (scene)
                     || (system->indexed && !words_can_carry_index (system));
  return system;
}

static gboolean
are_alike_in_parts (const FrondSystem *system, int channel, int other)
{
  for (guint i = 0; i < system->parts->len; i++)
  {
    const FrondSystem *part = system->parts->pdata[i];
    if (part->first_alike[channel] != part->first_alike[other])
      return FALSE;
  }
  return TRUE;
}

static void
add_parts (FrondSystem *system, const FrondScene *given)
{
  g_autoptr (GPtrArray) scenes = frond_scene_list_parts (given);
  system->parts = g_ptr_array_new_with_free_func ((GDestroyNotify) frond_system_free);
  system->subflames = frond_scene_list_subflames (given);
  memset (system->tint, 0, sizeof system->tint);
  for (guint i = 0; i < scenes->len; i++)
  {
    FrondSystem *part = make_system (scenes->pdata[i], FALSE, TRUE);
    part->subflames = system->subflames ? g_ptr_array_ref (system->subflames) : NULL;
    g_ptr_array_add (system->parts, part);
    for (int c = 0; c < 3; c++)
      system->tint[c] = MAX (system->tint[c], part->tint[c]);
  }
  for (guint i = 0; i < scenes->len; i++)
  {
    FrondSystem *part = system->parts->pdata[i];
    for (int c = 0; c < 3; c++)
      part->gain[c] =
          part->scene->layer.weight * (system->tint[c] > 0 ? part->tint[c] / system->tint[c] : 1);
  }
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
    for (int other = channel; other >= 0; other--)
      if (are_alike_in_parts (system, channel, other))
        system->first_alike[channel] = other;
}

FrondSystem *
frond_system_new (const FrondScene *given, gboolean even)
{
  FrondSystem *system = make_system (given, even, FALSE);
  if (frond_scene_is_sum (given))
    add_parts (system, given);
  return system;
}

double
frond_system_get_mass (const FrondSystem *system)
{
  double mass = system->parts ? 0 : 1;
  for (guint i = 0; system->parts && i < system->parts->len; i++)
    mass += ((const FrondSystem *) system->parts->pdata[i])->scene->layer.density;
  return mass;
}

void
frond_system_free (FrondSystem *system)
{
  if (!system)
    return;
  frond_scene_free (system->scene);
  g_array_unref (system->maps);
  g_clear_pointer (&system->subflames, g_ptr_array_unref);
  g_clear_pointer (&system->parts, g_ptr_array_unref);
  g_free (system->origins);
  g_free (system);
}

gboolean
frond_system_check (const FrondSystem *system, GError **error)
{
  static const char *const channels[] = { N_ ("red"), N_ ("green"), N_ ("blue") };
  /* A flame's points start again when they escape, so it always shows something. */
  if (system->is_flame)
    return TRUE;
  if (frond_words_settle (system->maps, FROND_CHANNEL_PLAIN, 0.01, SLOWEST) > SLOWEST)
    return frond_fail (error, FROND_ERROR_DIVERGES,
                       _ ("the scene does not converge: its maps do not shrink on average; "
                          "make the largest smaller, or give it less weight"));
  for (int c = 0; c < 3; c++)
    if (system->first_alike[c] == c && system->first_alike[FROND_CHANNEL_PLAIN] != c
        && frond_words_settle (system->maps, c, 0.01, SLOWEST) > SLOWEST)
      return frond_fail (error, FROND_ERROR_DIVERGES,
                         _ ("the scene does not converge in %s: the maps that have that color "
                            "do not shrink on average"),
                         _ (channels[c]));
  return TRUE;
}

FrondWord
frond_word_start (FrondAffine affine)
{
  return (FrondWord) { .affine = affine, .p = { 1, 1, 1, 1 }, .keep = 1, .shown = 1 };
}

FrondWord
frond_word_compose (const FrondWord *outer, const FrondWord *inner)
{
  FrondWord word = { .shown = 1 };
  word.affine = frond_affine_compose (outer->affine, inner->affine);
  word.keep = outer->keep * inner->keep;
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
    word.p[channel] = outer->p[channel] * inner->p[channel];
  for (int c = 0; c < 3; c++)
    word.add[c] = outer->keep * inner->add[c] + outer->add[c];
  return word;
}

void
frond_words_add_shown (GArray *words, const FrondSystem *system, FrondAffine outer)
{
  const FrondWord root = frond_word_start (outer);
  if (!system->partial)
    g_array_append_val (words, root);
  for (guint i = 0; system->partial && i < system->maps->len; i++)
  {
    const FrondWord *map = frond_words_get (system->maps, i);
    FrondWord word = frond_word_compose (&root, map);
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      word.p[channel] *= map->shown;
    g_array_append_val (words, word);
  }
}

double
frond_words_total (const GArray *words, int channel)
{
  double total = 0;
  for (guint i = 0; i < words->len; i++)
    total += frond_words_get (words, i)->p[channel];
  return total;
}

/* The first index whose running sum exceeds @value. */
static guint
search (const double *sums, guint count, double value)
{
  guint low = 0, high = count - 1;
  while (low < high)
  {
    guint middle = (low + high) / 2;
    if (sums[middle] > value)
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}

guint
frond_words_settle (const GArray *words, int channel, double factor, guint limit)
{
  g_autofree double *sums = g_new (double, words->len);
  double total = 0;
  for (guint i = 0; i < words->len; i++)
    sums[i] = total += frond_words_get (words, i)->p[channel];

  FrondRng rng = frond_rng_start (0, 0);
  guint most = 0;
  for (int chain = 0; chain < SETTLE_CHAINS && most <= limit; chain++)
  {
    FrondAffine product = FROND_AFFINE_IDENTITY;
    guint steps = 0;
    /* An overflow makes the stretch NaN, which keeps the chain going to the limit. */
    for (; steps <= limit && !(frond_affine_stretch (product) <= factor); steps++)
    {
      guint pick = search (sums, words->len, total * frond_rng_uniform (&rng));
      product = frond_affine_compose (product, frond_words_get (words, pick)->affine);
    }
    most = MAX (most, steps);
  }
  return most;
}

guint
frond_words_settle_color (const GArray *words, guint limit)
{
  double keep = 0;
  for (guint i = 0; i < words->len; i++)
    keep += frond_words_get (words, i)->p[FROND_CHANNEL_PLAIN] * frond_words_get (words, i)->keep;
  keep /= frond_words_total (words, FROND_CHANNEL_PLAIN);
  return keep > 0 && keep < 1 - 1e-9 ? (guint) MIN (log (1e-3) / log (keep), limit) : 0;
}

void
frond_words_deal (const GArray *words, int channel, FrondRng *rng, guint32 *picks, guint count)
{
  double scale = count / frond_words_total (words, channel), reached = frond_rng_uniform (rng);
  guint dealt = 0, last = 0;
  for (guint i = 0; i < words->len; i++)
  {
    double p = frond_words_get (words, i)->p[channel];
    reached += p * scale;
    last = p > 0 ? i : last;
    for (guint end = MIN ((guint) reached, count); dealt < end;)
      picks[dealt++] = i;
  }
  while (dealt < count)
    picks[dealt++] = last;

  /* One 64-bit number serves two swaps. */
  FrondRng local = *rng;
  guint64 bits = 0;
  for (guint i = count; i > 1; i--)
  {
    bits = (count - i) % 2 ? bits << 32 : frond_rng_next (&local);
    guint j = (guint) (((bits >> 32) * i) >> 32);
    guint32 kept = picks[i - 1];
    picks[i - 1] = picks[j];
    picks[j] = kept;
  }
  *rng = local;
}
