#include "search/recipe.h"

/* The part of a line that is about the affine map, or about the post transform. */
typedef struct
{
  double scale, stretch, angle, x, y, depth, lift;
} Placing;

/* One of the parts of @text, which have | between them. */
static char *
choose (FrondRecipe *recipe, const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, "|", -1);
  return g_strdup (parts[frond_rng_below (recipe->rng, g_strv_length (parts))]);
}

static double
draw (FrondRecipe *recipe, const char *value, gboolean whole)
{
  const gboolean negate = *value == '~' && frond_recipe_chance (recipe, 0.5);
  g_autofree char *range = choose (recipe, value + (*value == '~'));
  g_auto (GStrv) ends = g_strsplit (range, "..", 2);
  double number = g_ascii_strtod (ends[0], NULL);
  if (ends[1])
  {
    const double high = g_ascii_strtod (ends[1], NULL);
    number = whole ? floor (frond_rng_between (recipe->rng, number, high + 1))
                   : round (1000 * frond_rng_between (recipe->rng, number, high)) / 1000;
  }
  return negate ? -number : number;
}

double
frond_recipe_draw (FrondRecipe *recipe, const char *value)
{
  return draw (recipe, value, FALSE);
}

int
frond_recipe_get_kind (const FrondRecipe *recipe, int count)
{
  return (int) (recipe->turn % (guint) count);
}

gboolean
frond_recipe_chance (FrondRecipe *recipe, double probability)
{
  return frond_rng_uniform (recipe->rng) < probability;
}

static double *
find_number (const char *key, FrondMap *map, Placing *before, Placing *after)
{
  const gboolean is_post = g_str_has_prefix (key, "post.");
  Placing *placing = is_post ? after : before;
  const struct
  {
    const char *key;
    double *number;
  } numbers[] = {
    { "scale", &placing->scale },   { "stretch", &placing->stretch },
    { "angle", &placing->angle },   { "x", &placing->x },
    { "y", &placing->y },           { "depth", &placing->depth },
    { "lift", &placing->lift },     { "weight", &map->weight },
    { "opacity", &map->opacity },   { "color", &map->color_index },
    { "speed", &map->color_speed },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (numbers); i++)
    if (g_str_equal (numbers[i].key, is_post ? key + strlen ("post.") : key))
      return numbers[i].number;
  return NULL;
}

static void
add_term (FrondRecipe *recipe, FrondMap *map, const char *names, const char *value)
{
  g_autofree char *name = choose (recipe, names);
  FrondTerm term;
  if (!frond_term_init_by_name (&term, name))
    g_error ("a recipe has the unknown variation %s", name);
  term.weight = frond_recipe_draw (recipe, value);
  frond_map_append_term (map, term);
}

static void
set_parameter (FrondRecipe *recipe, FrondTerm *term, const char *name, const char *value)
{
  const int index = frond_variation_find_parameter (term->kind, name);
  if (index < 0)
    g_error ("a recipe has the unknown parameter %s", name);
  const FrondParameter *parameter = &frond_variations[term->kind].parameters[index];
  term->parameters[index] = draw (recipe, value, frond_parameter_is_whole (parameter));
}

static void
place (const Placing *placing, FrondAffine *affine, double z_row[4])
{
  *affine = frond_affine_place ((FrondPoint) { placing->x, placing->y }, placing->scale,
                                placing->scale * placing->stretch, placing->angle);
  z_row[2] = placing->depth;
  z_row[3] = placing->lift;
}

/* Cuts the KEY=VALUE in @word down to the key, and returns the value. */
static const char *
split_word (char *word)
{
  char *sign = strchr (word, '=');
  if (!sign)
    g_error ("a recipe has no value for %s", word);
  *sign = '\0';
  return sign + 1;
}

FrondMap *
frond_recipe_add (FrondRecipe *recipe, const char *line)
{
  FrondMap *map = frond_scene_add_map (recipe->scene, FROND_AFFINE_IDENTITY);
  map->n_terms = 0;
  map->weight = 1;
  Placing before = { .scale = 1, .stretch = 1, .depth = 1 }, after = before;
  g_auto (GStrv) words = g_strsplit (line, " ", -1);
  for (char **word = words; *word; word++)
  {
    const char *value = split_word (*word), *key = *word;
    double *number = find_number (key, map, &before, &after);
    if (number)
      *number = frond_recipe_draw (recipe, value);
    else if (*key == '.')
      set_parameter (recipe, &map->terms[map->n_terms - 1], key + 1, value);
    else
      add_term (recipe, map, key, value);
  }
  place (&before, &map->affine, map->z_row);
  place (&after, &map->post, map->post_z_row);
  return map;
}

static FrondMap *
add_joined (FrondRecipe *recipe, const char *start, const char *rest)
{
  g_autofree char *line = g_strjoin (" ", start, rest, NULL);
  return frond_recipe_add (recipe, line);
}

FrondMap *
frond_recipe_add_final (FrondRecipe *recipe, const char *line)
{
  FrondMap *map = add_joined (recipe, "speed=0", line);
  map->final = TRUE;
  return map;
}

FrondMap *
frond_recipe_add_bead (FrondRecipe *recipe, const char *line)
{
  static const char *const beads[] = {
    /* Glass, a pearl, and a ball that mirrors the whole flame. */
    "speed=0.85 scale=0 x=-0.8 y=1 pre_blur=2.5..4 bubble=1",
    "speed=0.85 scale=0 x=-0.6 y=0.8 pre_blur=2..3 hemisphere=1",
    "speed=0.5 scale=1..2 pre_blur=0..0.1 hemisphere=1",
    /* A rosette of the whole flame, in a ball and in a scalloped one. */
    "speed=0.5 x=0.5..1 pre_julian=1.2..2 .power=5..8 .dist=3..5 bubble=1",
    ("speed=0.6 x=0.5..1 pre_julian=1.5..2.5 .power=6 .dist=3..5 hemisphere=1 "
     "post_blob=1 .low=0.65..0.85 .high=1 .waves=6|12"),
    /* A flower. */
    "speed=0.85 scale=0 pre_blur=3..5 bubble=1 post_blob=1 .low=0.15..0.4 .high=1 .waves=5..9",
  };
  return add_joined (recipe, beads[frond_rng_below (recipe->rng, G_N_ELEMENTS (beads))], line);
}

FrondMap *
frond_recipe_add_ball (FrondRecipe *recipe, const char *line)
{
  return add_joined (recipe, "speed=0.9 scale=0 depth=0 pre_blur=3 bubble=1", line);
}

FrondAffine
frond_recipe_orbit (double distance, double degrees, double size)
{
  const double angle = FROND_RADIANS (degrees);
  return frond_affine_place ((FrondPoint) { distance * cos (angle), distance * sin (angle) }, size,
                             size, degrees);
}

FrondMap *
frond_recipe_make_ring (FrondRecipe *recipe, int count, double distance, double degrees,
                        double size)
{
  const guint first = recipe->scene->n_maps - 1;
  for (int i = 1; i < count; i++)
    frond_scene_duplicate_map (recipe->scene, first);
  FrondMap *maps = &recipe->scene->maps[first];
  for (int i = 0; i < count; i++)
    maps[i].post = frond_recipe_orbit (distance, degrees + 360.0 * i / count, size);
  return maps;
}

void
frond_recipe_set (FrondRecipe *recipe, const char *line)
{
  g_auto (GStrv) words = g_strsplit (line, " ", -1);
  for (char **word = words; *word; word++)
  {
    const char *value = split_word (*word);
    const FrondField *field = frond_field_find (frond_scene_fields, *word);
    if (!field || field->type != FROND_FIELD_NUMBER)
      g_error ("a recipe has the unknown key %s", *word);
    G_STRUCT_MEMBER (double, recipe->scene, field->offset) = draw (recipe, value, field->whole);
  }
}
