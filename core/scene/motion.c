#include "scene/motion.h"

static double
mix (double a, double b, double time)
{
  return a + (b - a) * time;
}

gboolean
frond_scene_spins (const FrondScene *scene)
{
  for (guint i = 0; i < scene->n_maps; i++)
    if (scene->maps[i].spin != 0 && !scene->maps[i].muted)
      return TRUE;
  for (guint i = 0; i < scene->n_layers; i++)
    if (frond_scene_spins (scene->layers[i]))
      return TRUE;
  return FALSE;
}

void
frond_scene_spin (FrondScene *scene, double time, FrondPoint pivot)
{
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
  {
    double turns = fmod (map->spin * time, 1);
    FrondAffine turn = frond_affine_compose (frond_affine_place (pivot, 1, 1, 360 * turns),
                                             frond_affine_shift (-pivot.x, -pivot.y));
    if (turns != 0)
      map->affine = frond_affine_compose (map->affine, turn);
    map->spin = 0;
  }
}

/* Each is a turn after a symmetric stretch. Mixing those apart never passes through nothing, as
 * mixing the coefficients of a half turn would. */
static FrondAffine
mix_affine (FrondAffine a, FrondAffine b, double time, const FrondPoint pivots[2])
{
  const FrondPoint origin = { 0, 0 };
  FrondAffine mirror =
      frond_affine_scale (1, frond_affine_det (a) < 0 && frond_affine_det (b) < 0 ? -1 : 1);
  FrondAffine parts[] = { frond_affine_compose (a, mirror), frond_affine_compose (b, mirror) };
  double angles[2];
  for (int k = 0; k < 2; k++)
  {
    angles[k] = FROND_DEGREES (atan2 (parts[k].c - parts[k].b, parts[k].a + parts[k].d));
    parts[k] = frond_affine_compose (frond_affine_place (origin, 1, 1, -angles[k]), parts[k]);
  }
  FrondAffine stretch = { mix (parts[0].a, parts[1].a, time),
                          mix (parts[0].b, parts[1].b, time),
                          mix (parts[0].c, parts[1].c, time),
                          mix (parts[0].d, parts[1].d, time),
                          0,
                          0 };
  FrondPoint from = frond_affine_apply (a, pivots[0]), to = frond_affine_apply (b, pivots[1]);
  FrondAffine turn =
      frond_affine_place ((FrondPoint) { mix (from.x, to.x, time), mix (from.y, to.y, time) }, 1, 1,
                          angles[0] + time * remainder (angles[1] - angles[0], 360));
  FrondAffine center = frond_affine_shift (-mix (pivots[0].x, pivots[1].x, time),
                                           -mix (pivots[0].y, pivots[1].y, time));
  return frond_affine_compose (frond_affine_compose (turn, stretch),
                               frond_affine_compose (mirror, center));
}

static void
mix_fields (const FrondField *fields, gpointer result, gconstpointer a, gconstpointer b,
            double time)
{
  static const char *const angles[] = {
    "view.rotation",         "camera.yaw", "camera.pitch", "camera.bank", "camera.roll",
    "condensation.rotation", NULL
  };
  static const char *const sizes[] = { "view.width",    "view.height",     "condensation.radius",
                                       "escape.radius", "tone.brightness", NULL };
  for (const FrondField *field = fields; field->key; field++)
  {
    if (frond_field_count (field) == 0)
      *frond_field_int (field, result) = *frond_field_int (field, time < 0.5 ? a : b);
    for (guint i = 0; i < frond_field_count (field); i++)
    {
      double x = frond_field_numbers (field, a)[i], y = frond_field_numbers (field, b)[i];
      frond_field_numbers (field, result)[i] =
          field->whole || FROND_IS_AUTO (x) || FROND_IS_AUTO (y) ? (time < 0.5 ? x : y)
          : g_strv_contains (angles, field->key)                 ? x + time * remainder (y - x, 360)
          : g_strv_contains (sizes, field->key) && x * y > 0
              ? x * pow (y / x, time)
              : CLAMP (mix (x, y, time), field->min, field->max);
    }
  }
}

/* @from or @to may be NULL. */
static void
add_mixed_term (FrondMap *result, const FrondTerm *from, const FrondTerm *to, double time)
{
  /* Some variations act at weight 0 too, so at its own end a scene has none of the other's. */
  if ((!from && !to) || (!from && time <= 0) || (!to && time >= 1))
    return;
  const FrondTerm *first = from ? from : to, *last = to ? to : from;
  FrondTerm *term = frond_map_append_term (result, time < 0.5 ? *first : *last);
  term->weight = mix (from ? from->weight : 0, to ? to->weight : 0, time);
  const FrondParameter *parameters = frond_variations[term->kind].parameters;
  for (int k = 0; parameters[k].name; k++)
    term->parameters[k] =
        frond_parameter_mix (&parameters[k], first->parameters[k], last->parameters[k], time);
}

/* The nearer end decides the order. */
static void
mix_terms (FrondMap *result, const FrondMap *a, const FrondMap *b, double time)
{
  const FrondMap *near = time < 0.5 ? a : b, *far = time < 0.5 ? b : a;
  result->n_terms = 0;
  for (guint i = 0; i < near->n_terms + far->n_terms && result->n_terms < FROND_MAX_TERMS; i++)
  {
    const FrondMap *owner = i < near->n_terms ? near : far;
    const FrondTerm *term = &owner->terms[i < near->n_terms ? i : i - near->n_terms];
    const guint rank = frond_map_get_rank (owner, term);
    if (i < near->n_terms || !frond_map_find_like (near, term, rank))
      add_mixed_term (result, frond_map_find_like (a, term, rank),
                      frond_map_find_like (b, term, rank), time);
  }
}

/* @given with its symmetry written out, weights that add up to 1, and @n_finals final maps, at the
 * end. */
static FrondScene *
arrange (const FrondScene *given, guint n_finals)
{
  FrondScene *scene = frond_scene_copy (given);
  frond_scene_add_symmetry (scene, (int) scene->symmetry);
  scene->symmetry = 1;
  double total = 0;
  for (guint i = scene->n_maps; i-- > 0;)
  {
    total += scene->maps[i].weight = frond_map_get_weight (&scene->maps[i]);
    if (scene->maps[i].final || scene->maps[i].muted)
      frond_scene_remove_map (scene, i);
  }
  for (guint i = 0; i < scene->n_maps; i++)
    scene->maps[i].weight /= total;
  const guint n_maps = scene->n_maps + n_finals;
  for (const FrondMap *map = given->maps; map < given->maps + given->n_maps; map++)
    if (map->final && !map->muted)
      frond_scene_append_map (scene, map)->weight = 0;
  while (scene->n_maps < n_maps)
  {
    FrondMap *final = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
    final->final = TRUE;
    final->color_speed = final->weight = 0;
  }
  if (FROND_IS_AUTO (scene->background[0]))
    memset (scene->background, 0, sizeof scene->background);
  return scene;
}

static void
mix_palettes (FrondScene *result, const FrondScene *a, const FrondScene *b, double time)
{
  double colors[FROND_PALETTE_SIZE][3], other[3];
  for (int i = 0; i < FROND_PALETTE_SIZE; i++)
  {
    frond_palette_look_up (&a->palette, (double) i / FROND_PALETTE_SIZE,
                           a->palette_mode == FROND_PALETTE_LINEAR, colors[i]);
    frond_palette_look_up (&b->palette, (double) i / FROND_PALETTE_SIZE,
                           b->palette_mode == FROND_PALETTE_LINEAR, other);
    for (int c = 0; c < 3; c++)
      colors[i][c] = mix (colors[i][c], other[c], time);
  }
  frond_palette_set_colors (&result->palette, colors[0], FROND_PALETTE_SIZE);
}

FrondScene *
frond_scene_mix (const FrondScene *a, const FrondScene *b, double time, const FrondPoint pivots[2])
{
  if (time <= 0 || time >= 1)
    return frond_scene_copy (time <= 0 ? a : b);
  const guint n_finals = MAX (frond_scene_count_finals (a), frond_scene_count_finals (b));
  g_autoptr (FrondScene) first = arrange (a, n_finals);
  g_autoptr (FrondScene) last = arrange (b, n_finals);
  FrondScene *result = frond_scene_new ();
  frond_scene_set_name (result, a->name);
  mix_fields (frond_scene_fields, result, first, last, time);
  if (FROND_IS_AUTO (a->background[0]) && FROND_IS_AUTO (b->background[0]))
    memcpy (result->background, a->background, sizeof a->background);
  mix_palettes (result, a, b, time);

  /* A map without a partner comes out of one that has, with no weight at first. */
  const guint n_first = first->n_maps - n_finals, n_last = last->n_maps - n_finals,
              count = MAX (n_first, n_last);
  g_assert (n_first > 0 && n_last > 0);
  for (guint i = 0; i < count + n_finals; i++)
  {
    const FrondMap *from = &first->maps[i < count ? i % n_first : n_first + i - count],
                   *to = &last->maps[i < count ? i % n_last : n_last + i - count];
    FrondMap *map = frond_scene_add_map (result, FROND_AFFINE_IDENTITY);
    mix_fields (frond_map_fields, map, from, to, time);
    memcpy (map->name, *from->name ? from->name : to->name, sizeof map->name);
    map->affine = mix_affine (from->affine, to->affine, time, pivots);
    map->post = mix_affine (from->post, to->post, time, (const FrondPoint[2]) { { 0, 0 } });
    map->weight = mix (i < n_first ? from->weight : 0, i < n_last ? to->weight : 0, time);
    map->spin = mix (from->spin, to->spin, time);
    mix_terms (map, from, to, time);
    for (guint next = 0; (from->n_xaos || to->n_xaos) && next < count; next++)
      frond_map_set_xaos (map, next,
                          mix (frond_map_get_xaos (from, next % n_first),
                               frond_map_get_xaos (to, next % n_last), time));
  }
  return result;
}
