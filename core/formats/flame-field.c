/* JWildfire's weighting fields. */
#include "formats/flame-spelling.h"

#define N_PARAMETER_SLOTS 3

static gboolean
read_swing (const FrondTags *tags, int slot, FrondMap *map, GError **error)
{
  g_autofree char *start = g_strdup_printf ("wfield_var_param%d_", slot);
  g_autofree char *amount_key = g_strconcat (start, "intensity", NULL);
  g_autofree char *variation_key = g_strconcat (start, "var_name", NULL);
  g_autofree char *parameter_key = g_strconcat (start, "param_name", NULL);
  const char *variation = frond_tags_get (tags, variation_key);
  const char *parameter = frond_tags_get (tags, parameter_key);
  double amount = 0;
  if (!frond_tags_get_numbers (tags, amount_key, &amount, 1, error))
    return FALSE;
  FrondSpelled spelled;
  if (amount == 0 || !variation || !parameter
      || !frond_spelled_find (&spelled, FROND_DIALECT_JWILDFIRE, variation))
    return TRUE;
  const gboolean is_weight = g_str_equal (parameter, "amount");
  const int index = is_weight ? -1 : frond_spelled_find_parameter (&spelled, parameter, "");
  for (guint i = 0; (is_weight || index >= 0) && i < map->n_terms; i++)
    if (map->terms[i].kind == spelled.term.kind && !frond_term_get_swing (&map->terms[i], index))
      frond_term_set_swing (&map->terms[i], index, amount);
  return TRUE;
}

static void
read_kinds (const FrondTags *tags, FrondNoise *noise)
{
  /* The first of each is the default. */
  static const char *const fractals[] = { "FBM", "BILLOW", "RIGID_MULTI", NULL };
  static const char *const metrics[] = { "EUCLIDIAN", "MANHATTAN", "NATURAL", NULL };
  static const char *const cells[] = { "CELL_VALUE",   "DISTANCE",
                                       "DISTANCE2",    "DISTANCE_ADD",
                                       "DISTANCE_SUB", "DISTANCE_MUL",
                                       "DISTANCE_DIV", NULL };
  noise->before_affine = g_strcmp0 (frond_tags_get (tags, "wfield_input"), "POSITION") == 0;
  noise->fractal = frond_tags_get_choice (tags, "wfield_fract_noise_fract_type", fractals, 0);
  noise->metric = frond_tags_get_choice (tags, "wfield_cell_noise_dist_function", metrics, 0);
  noise->cell =
      frond_tags_get_choice (tags, "wfield_cell_noise_return_type", cells, FROND_CELL_SECOND);
}

gboolean
frond_flame_read_field (const FrondTags *tags, FrondMap *map, FrondEntry *entry, GError **error)
{
  /* In the order of FrondNoiseKind. */
  static const char *const kinds[] = { "NONE",   "VALUE_",    "PERLIN_", "SIMPLEX_",
                                       "CUBIC_", "CELLULAR_", "WHITE_" };
  const char *type = frond_tags_get (tags, "wfield_type");
  if (!type || g_str_equal (type, "NONE"))
    return TRUE;
  FrondNoise noise = map->field;
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (g_str_has_prefix (type, kinds[i]))
      noise.kind = (FrondNoiseKind) i;
  noise.octaves = 3;
  const FrondTagNumber numbers[] = {
    { "wfield_noise_seed", &noise.seed },
    { "wfield_noise_frequency", &noise.frequency },
    { "wfield_fract_noise_octaves", &noise.octaves },
    { "wfield_fract_noise_gain", &noise.gain },
    { "wfield_fract_noise_lacunarity", &noise.lacunarity },
    { "wfield_var_amount_intensity", &noise.weight },
    { "wfield_color_intensity", &noise.color },
    { "wfield_jitter_intensity", &noise.jitter },
    { NULL },
  };
  if (!frond_tags_get_each (tags, numbers, error))
    return FALSE;
  read_kinds (tags, &noise);
  noise.color *= 0.1;
  noise.jitter *= 0.1;
  noise.octaves =
      strstr (type, "FRACTAL") ? CLAMP (trunc (noise.octaves), 1, FROND_MAX_OCTAVES) : 1;
  if (!strstr (type, "FRACTAL"))
    noise.fractal = FROND_FRACTAL_SUM;
  for (int slot = 1; slot <= N_PARAMETER_SLOTS; slot++)
    if (!read_swing (tags, slot, map, error))
      return FALSE;

  map->field = noise;
  map->field.kind = FROND_NOISE_WHITE;
  const gboolean acts = frond_map_has_field (map);
  map->field.kind = acts ? noise.kind : FROND_NOISE_NONE;
  const char *file = frond_tags_get (tags, "wfield_cmap_filename");
  if (acts && noise.kind == FROND_NOISE_NONE && file && *file)
    frond_flame_warn (entry, g_strdup (_ ("a weighting field is a picture in another file, which "
                                          "Frond does not open")));
  if (acts && noise.kind == FROND_NOISE_CELLS)
    frond_flame_warn (entry, g_strdup (_ ("the cells of a weighting field have other shapes than "
                                          "in JWildfire")));
  return TRUE;
}
