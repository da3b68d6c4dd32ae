#include "compile/flame-map.h"

#include "scene/variation-kinds.h"

void
frond_flame_row_set (float row[4], double x, double y, double z, double one)
{
  const double values[] = { x, y, z, one };
  for (int k = 0; k < 4; k++)
    row[k] = (float) CLAMP (values[k], -1e30, 1e30);
}

void
frond_flame_plane_set (float rows[][4], FrondAffine m, FrondPoint from_z)
{
  frond_flame_row_set (rows[0], m.a, m.b, from_z.x, m.e);
  frond_flame_row_set (rows[1], m.c, m.d, from_z.y, m.f);
}

FrondFlameTerm
frond_flame_term_compile (const FrondTerm *term, FrondVariationStage stage,
                          const FrondTermContext *context)
{
  FrondFlameTerm compiled = { term->kind,
                              { (float) term->weight },
                              (float) frond_term_get_z_share (term, context->keeps_z),
                              stage,
                              frond_term_replaces (term) };
  FrondTermContext plain = *context;
  plain.has_field = FALSE;
  if (context->has_field && (term->n_swings > 0 || context->weight_swing != 0))
    compiled.program = frond_term_compile (term, stage, context, NULL);
  /* A number that decides the length of a table, say, cannot swing. */
  if (!compiled.program && !frond_variation_is_classic (term->kind))
    compiled.program = frond_term_compile (term, stage, &plain, NULL);
  for (int k = 0; k < FROND_MAX_CLASSIC_PARAMETERS; k++)
    compiled.values[1 + k] = (float) term->parameters[k];
  return compiled;
}

gboolean
frond_flame_term_is_random (const FrondFlameTerm *term)
{
  if (!term->program)
    return frond_variations[term->kind].is_random;
  return frond_program_get_sources (term->program, ~0U) >> FROND_ROW_OF_CHANCE != 0;
}

static int
compare_kinds (const void *a, const void *b)
{
  return ((const FrondFlameTerm *) a)->kind - ((const FrondFlameTerm *) b)->kind;
}

static void
add_stage (GArray *terms, const FrondMap *map, FrondVariationStage stage,
           const FrondTermContext *context)
{
  const guint first = terms->len;
  gboolean commute = stage == FROND_VARIATION_SUM;
  for (const FrondTerm *term = map->terms; term && term < map->terms + map->n_terms; term++)
  {
    const gboolean again = frond_variations[term->kind].runs_twice && stage == FROND_VARIATION_POST;
    const gboolean is_amid = term->form == FROND_FORM_AMID;
    const FrondVariationStage own = is_amid ? FROND_VARIATION_SUM : frond_term_get_stage (term);
    if (!frond_term_is_active (term) || (own != stage && !again))
      continue;
    const FrondFlameTerm compiled =
        frond_flame_term_compile (term, is_amid ? FROND_VARIATION_POST : stage, context);
    if (compiled.program || frond_variation_is_classic (term->kind))
      g_array_append_val (terms, compiled);
    commute &= !is_amid && !compiled.program && frond_map_get_rank (map, term) == 0;
  }
  /* Maps that list the same variations in one order can share their code on the GPU. */
  if (commute && terms->len > first)
    qsort (&g_array_index (terms, FrondFlameTerm, first), terms->len - first,
           sizeof (FrondFlameTerm), compare_kinds);
}

/* Adds a call of a function of points.glsl or field.glsl, which can name the map's fields. */
static void
add_step (GArray *terms, const FrondMap *map, FrondVariationStage stage, const char *text,
          const FrondTermContext *context)
{
  const FrondAffine m = map->post;
  const double *z = map->post_z_row;
#define SETTING(name, value) { name, FROND_INPUT_SETTING, value }
#define NOISE(member) SETTING ("noise_" #member, map->field.member)
  const FrondInput inputs[] = {
    SETTING ("index", map->color_index),
    SETTING ("speed", map->color_speed),
    SETTING ("red", map->color[0]),
    SETTING ("green", map->color[1]),
    SETTING ("blue", map->color[2]),
    SETTING ("xx", m.a),
    SETTING ("xy", m.b),
    SETTING ("xz", map->post_from_z.x),
    SETTING ("x1", m.e),
    SETTING ("yx", m.c),
    SETTING ("yy", m.d),
    SETTING ("yz", map->post_from_z.y),
    SETTING ("y1", m.f),
    SETTING ("zx", z[0]),
    SETTING ("zy", z[1]),
    SETTING ("zz", z[2]),
    SETTING ("z1", z[3]),
    NOISE (kind),
    NOISE (before_affine),
    NOISE (seed),
    NOISE (frequency),
    NOISE (fractal),
    NOISE (octaves),
    NOISE (gain),
    NOISE (lacunarity),
    NOISE (cell),
    NOISE (metric),
    NOISE (color),
    NOISE (jitter),
    { NULL },
  };
  const FrondFlameTerm step = { -1, .stage = stage,
                                .program = frond_rows_compile (context, text, inputs, NULL) };
  g_array_append_val (terms, step);
}

static gboolean
has_deep_post (const FrondMap *map)
{
  const double *z = map->post_z_row;
  return map->post_from_z.x != 0 || map->post_from_z.y != 0 || z[0] != 0 || z[1] != 0 || z[2] != 1
         || z[3] != 0;
}

/* Whether the post transform is beyond the plane, or other steps come after it. */
static gboolean
is_post_a_step (const FrondMap *map, FrondRecoloring recoloring)
{
  return has_deep_post (map) || recoloring == FROND_RECOLORING_DISTANCE
         || (frond_map_has_field (map) && map->field.jitter != 0);
}

/* The whole map as one affine map. */
static void
set_affine (FrondFlameMap *result, const FrondMap *map)
{
  /* The linear variations' weight and the post transform, without the first affine map. */
  FrondMap rest = *map;
  rest.affine = rest.post = FROND_AFFINE_IDENTITY;
  const double w = frond_map_get_affine (&rest).a, *z = map->z_row;
  const FrondAffine outer = {
    w * map->post.a, w * map->post.b, w * map->post.c, w * map->post.d, 0, 0
  };
  double z_share = 0;
  for (const FrondTerm *term = map->terms; term && term < map->terms + map->n_terms; term++)
    z_share += map->keeps_z || term->kind == FROND_KIND (linear3D) ? term->weight : 0;
  frond_flame_plane_set (result->pre, frond_map_get_affine (map),
                         frond_affine_apply (outer, map->from_z));
  frond_flame_row_set (result->pre[2], z_share * z[0], z_share * z[1], z_share * z[2],
                       z_share * z[3]);
  result->affine = TRUE;
}

static GArray *
list_terms (const FrondMap *map, FrondRecoloring recoloring, const FrondTermContext *context)
{
  static const char *const first_steps[] = {
    [FROND_RECOLORING_KEEP] = "if (paint_ == -1) SET_COLOR (palette (color));",
    [FROND_RECOLORING_COLOR] = "SET_COLOR (mix (GET_COLOR (), vec3 (red, green, blue), speed));",
    [FROND_RECOLORING_PALETTE] = "BLEND_WITH_PALETTE (index, speed);",
    [FROND_RECOLORING_CYCLE] = "color = fract (color + speed);",
  };
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (FrondFlameTerm));
  if (first_steps[recoloring])
    add_step (terms, map, FROND_VARIATION_PRE, first_steps[recoloring], context);
  if (context->has_field)
    add_step (terms, map, FROND_VARIATION_PRE,
              "field_ = GET_FIELD (noise_before_affine ? GET_LAST () : GET_ENTRY ());", context);
  for (FrondVariationStage stage = FROND_VARIATION_PRE; stage <= FROND_VARIATION_POST; stage++)
    add_stage (terms, map, stage, context);
  if (is_post_a_step (map, recoloring))
    add_step (terms, map, FROND_VARIATION_POST,
              "SET_SUM (transform (GET_SUM (), vec4 (xx, xy, xz, x1), vec4 (yx, yy, yz, y1),"
              "                    vec4 (zx, zy, zz, z1)));",
              context);
  if (context->has_field && map->field.jitter != 0)
    add_step (terms, map, FROND_VARIATION_POST, "JITTER_BY_FIELD (noise_jitter);", context);
  if (context->has_field && map->field.color != 0)
    add_step (terms, map, FROND_VARIATION_POST, "color *= 1 + noise_color * field_;", context);
  if (recoloring == FROND_RECOLORING_DISTANCE)
    add_step (terms, map, FROND_VARIATION_POST, "PAINT_BY_DISTANCE (index, speed);", context);
  return terms;
}

static gboolean
is_all_classic (const FrondMap *map)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (!frond_variation_is_classic (map->terms[i].kind))
      return FALSE;
  return !frond_map_has_field (map);
}

FrondFlameMap
frond_flame_map_compile (const FrondMap *map, const FrondTermContext *colors)
{
  return frond_flame_map_compile_with_clouds (map, colors, NULL);
}

FrondFlameMap
frond_flame_map_compile_with_clouds (const FrondMap *map, const FrondTermContext *colors,
                                     const FrondCloud *clouds)
{
  FrondFlameMap result = { .keep = { 1, 1, 1 }, .shown = 1 };
  FrondRecoloring recoloring = colors ? map->recoloring : FROND_RECOLORING_INDEX;
  if (colors && recoloring == FROND_RECOLORING_INDEX)
  {
    result.keep[0] = (float) (1 - map->color_speed);
    result.add[0] = (float) (map->color_speed * map->color_index);
  }
  /* These take any colour of its own from a point. */
  if (colors
      && (recoloring == FROND_RECOLORING_INDEX || recoloring == FROND_RECOLORING_DISTANCE
          || recoloring == FROND_RECOLORING_CYCLE))
  {
    result.keep[1] = 0;
    result.add[1] = -1;
  }
  /* A classic variation changes no colour, so there is nothing to keep it from. */
  if (recoloring == FROND_RECOLORING_KEEP && is_all_classic (map))
    recoloring = FROND_RECOLORING_INDEX;
  if (frond_map_is_affine (map) && !has_deep_post (map) && recoloring == FROND_RECOLORING_INDEX)
  {
    set_affine (&result, map);
    return result;
  }

  const double *z = map->z_row;
  frond_flame_plane_set (result.pre, map->affine, map->from_z);
  frond_flame_row_set (result.pre[2], z[0], z[1], z[2], z[3]);
  result.has_post = !is_post_a_step (map, recoloring) && !frond_affine_is_identity (map->post);
  frond_flame_plane_set (result.post, result.has_post ? map->post : FROND_AFFINE_IDENTITY,
                         (FrondPoint) { 0, 0 });
  const FrondTermContext context = { map->affine,
                                     map->keeps_z,
                                     colors ? colors->palette : NULL,
                                     colors ? colors->n_palette : 0,
                                     1 - map->color_share,
                                     frond_map_has_field (map),
                                     map->field.weight,
                                     .clouds = clouds };
  GArray *terms = list_terms (map, recoloring, &context);
  result.n_terms = terms->len;
  result.terms = (FrondFlameTerm *) g_array_free (terms, FALSE);
  result.drops_escapes = !is_all_classic (map);
  result.recolors =
      colors && (frond_flame_map_get_written (&result) & FROND_ROWS (FROND_ROW_COLOR, 1));
  return result;
}

void
frond_flame_map_clear (FrondFlameMap *map)
{
  for (guint i = 0; i < map->n_terms; i++)
    frond_program_free (map->terms[i].program);
  g_free (map->terms);
}

guint32
frond_flame_map_get_written (const FrondFlameMap *map)
{
  guint32 written = 0;
  for (guint i = 0; i < map->n_terms; i++)
    written |= map->terms[i].program ? frond_program_get_written (map->terms[i].program) : 0;
  return written;
}
