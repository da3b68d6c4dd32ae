#include "scene/map.h"

#include "scene/term-program.h"

void
frond_map_init (FrondMap *map, FrondAffine affine)
{
  *map = (FrondMap) { 0 };
  for (const FrondField *field = frond_map_fields; field->key; field++)
    frond_field_reset (field, map);
  map->affine = affine;
  frond_map_ensure_term (map, FROND_VARIATION_LINEAR);
}

void
frond_map_clear (FrondMap *map)
{
  g_free (map->terms);
  g_free (map->xaos);
}

FrondMap
frond_map_copy (const FrondMap *map)
{
  FrondMap copy = *map;
  copy.terms = g_memdup2 (map->terms, map->n_terms * sizeof (FrondTerm));
  copy.xaos = g_memdup2 (map->xaos, map->n_xaos * sizeof (double));
  return copy;
}

gboolean
frond_map_equal (const FrondMap *a, const FrondMap *b)
{
  gboolean same = a->n_terms == b->n_terms && frond_fields_equal (frond_map_fields, a, b);
  for (guint i = 0; same && i < a->n_terms; i++)
    same = frond_term_equal (&a->terms[i], &b->terms[i]);
  for (guint i = 0; same && i < MAX (a->n_xaos, b->n_xaos); i++)
    same = frond_map_get_xaos (a, i) == frond_map_get_xaos (b, i);
  return same;
}

gboolean
frond_map_validate (const FrondMap *map, GError **error)
{
  if (map->n_terms > FROND_MAX_TERMS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("a map may have at most %d variations"),
                       FROND_MAX_TERMS);
  for (const FrondTerm *term = map->terms; term && term < map->terms + map->n_terms; term++)
    for (int k = -1; k < 0 || frond_variations[term->kind].parameters[k].name; k++)
      if (!(fabs (k < 0 ? term->weight : term->parameters[k]) <= FROND_FAR
            && fabs (frond_term_get_swing (term, k)) <= FROND_FAR))
        return frond_fail (error, FROND_ERROR_INVALID,
                           _ ("a number of the variation %s is not finite, or too large"),
                           frond_variations[term->kind].name);
  for (guint i = 0; i < map->n_xaos; i++)
    if (!(map->xaos[i] >= 0 && map->xaos[i] <= FROND_FAR))
      return frond_fail (error, FROND_ERROR_INVALID, _ ("%s is %g, but must be from %g to %g"),
                         "xaos", map->xaos[i], 0.0, FROND_FAR);
  return frond_fields_validate (frond_map_fields, map, error);
}

FrondTerm *
frond_map_find_term (const FrondMap *map, int kind)
{
  return frond_map_find_like (map, &(FrondTerm) { kind }, 0);
}

FrondTerm *
frond_map_find_like (const FrondMap *map, const FrondTerm *term, guint rank)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (frond_term_is_like (&map->terms[i], term) && rank-- == 0)
      return &map->terms[i];
  return NULL;
}

guint
frond_map_get_rank (const FrondMap *map, const FrondTerm *term)
{
  guint rank = 0;
  for (const FrondTerm *before = map->terms; before < term; before++)
    rank += frond_term_is_like (before, term);
  return rank;
}

FrondTerm *
frond_map_append_term (FrondMap *map, FrondTerm term)
{
  map->terms = g_renew (FrondTerm, map->terms, map->n_terms + 1);
  map->terms[map->n_terms] = term;
  return &map->terms[map->n_terms++];
}

FrondTerm *
frond_map_ensure_term (FrondMap *map, int kind)
{
  FrondTerm *term = frond_map_find_term (map, kind);
  return term ? term : frond_map_append_term (map, frond_term_new (kind));
}

void
frond_map_remove_term (FrondMap *map, FrondTerm *term)
{
  if (term)
    memmove (term, term + 1, (gsize) (map->terms + --map->n_terms - term) * sizeof *term);
}

void
frond_map_add_variation (FrondMap *map, int kind)
{
  if (map->n_terms >= FROND_MAX_TERMS
      || (kind == FROND_VARIATION_LINEAR && frond_map_find_term (map, kind)))
    return;
  FrondTerm term = frond_term_new (kind);
  frond_term_use_examples (&term);
  if (map->n_terms == 1 && frond_variations[kind].stage == FROND_VARIATION_SUM
      && frond_term_moves (&term))
    frond_map_remove_term (map, frond_map_find_term (map, FROND_VARIATION_LINEAR));
  frond_map_append_term (map, term);
}

double
frond_map_get_xaos (const FrondMap *map, guint next)
{
  return next < map->n_xaos ? map->xaos[next] : 1;
}

void
frond_map_set_xaos (FrondMap *map, guint next, double value)
{
  if (value == frond_map_get_xaos (map, next))
    return;
  map->xaos = g_renew (double, map->xaos, MAX (next + 1, map->n_xaos));
  while (map->n_xaos <= next)
    map->xaos[map->n_xaos++] = 1;
  map->xaos[next] = value;
  while (map->n_xaos > 0 && map->xaos[map->n_xaos - 1] == 1)
    map->n_xaos--;
}

gboolean
frond_map_has_xaos (const FrondMap *map)
{
  for (guint i = 0; i < map->n_xaos; i++)
    if (map->xaos[i] != 1)
      return TRUE;
  return FALSE;
}

gboolean
frond_map_uses_z (const FrondMap *map)
{
  static const char *const keys[] = { "from_z", "z_row", "post_from_z", "post_z_row" };
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    if (!frond_field_is_initial (frond_field_find (frond_map_fields, keys[i]), map))
      return TRUE;
  return FALSE;
}

gboolean
frond_map_reads_z (const FrondMap *map)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (frond_variations[map->terms[i].kind].reads_z)
      return TRUE;
  return map->from_z.x != 0 || map->from_z.y != 0 || map->post_from_z.x != 0
         || map->post_from_z.y != 0;
}

static gboolean
is_linear (const FrondTerm *term)
{
  return frond_variations[term->kind].is_linear && term->form == FROND_FORM_OWN;
}

gboolean
frond_map_has_field (const FrondMap *map)
{
  if (map->field.kind == FROND_NOISE_NONE)
    return FALSE;
  for (guint i = 0; i < map->n_terms; i++)
    if (map->terms[i].n_swings > 0)
      return TRUE;
  return map->field.weight != 0 || map->field.color != 0 || map->field.jitter != 0;
}

gboolean
frond_map_is_affine (const FrondMap *map)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (frond_term_is_active (&map->terms[i]) && !is_linear (&map->terms[i]))
      return FALSE;
  return !frond_map_has_field (map);
}

FrondAffine
frond_map_get_affine (const FrondMap *map)
{
  double linear = 0;
  for (guint i = 0; i < map->n_terms; i++)
    linear += is_linear (&map->terms[i]) ? map->terms[i].weight : 0;
  return frond_affine_compose (
      map->post, frond_affine_compose (frond_affine_scale (linear, linear), map->affine));
}

double
frond_map_get_area_weight (const FrondMap *map)
{
  return MAX (fabs (frond_affine_det (map->affine)), 0.01);
}

double
frond_map_get_weight (const FrondMap *map)
{
  if (map->muted || map->final)
    return 0;
  return FROND_IS_AUTO (map->weight) ? frond_map_get_area_weight (map) : map->weight;
}

void
frond_map_get_color_rows (const FrondMap *map, double rows[12])
{
  double speed = CLAMP (map->color_speed, 0, 1);
  for (int i = 0; i < 12; i++)
    rows[i] = !FROND_IS_AUTO (map->color_matrix[0]) ? map->color_matrix[i]
              : i % 4 == 3                          ? speed * map->color[i / 4]
              : i % 4 == i / 4                      ? 1 - speed
                                                    : 0;
}
