#include "scene/map.h"

#define MAX_ROOTS 1e6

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
  {
    same = a->terms[i].kind == b->terms[i].kind && a->terms[i].weight == b->terms[i].weight;
    for (int k = 0; k < FROND_MAX_PARAMETERS; k++)
      same &= a->terms[i].parameters[k] == b->terms[i].parameters[k];
  }
  for (guint i = 0; same && i < MAX (a->n_xaos, b->n_xaos); i++)
    same = frond_map_get_xaos (a, i) == frond_map_get_xaos (b, i);
  return same;
}

gboolean
frond_map_validate (const FrondMap *map, GError **error)
{
  for (const FrondTerm *term = map->terms; term && term < map->terms + map->n_terms; term++)
    for (int k = -1; k < FROND_MAX_PARAMETERS; k++)
      if (!(fabs (k < 0 ? term->weight : term->parameters[k]) <= FROND_FAR))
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
  for (guint i = 0; i < map->n_terms; i++)
    if (map->terms[i].kind == kind)
      return &map->terms[i];
  return NULL;
}

FrondTerm *
frond_map_ensure_term (FrondMap *map, int kind)
{
  FrondTerm *term = frond_map_find_term (map, kind);
  if (term)
    return term;
  map->terms = g_renew (FrondTerm, map->terms, map->n_terms + 1);
  term = &map->terms[map->n_terms++];
  *term = (FrondTerm) { kind, 1 };
  for (int k = 0; k < FROND_MAX_PARAMETERS; k++)
    term->parameters[k] = frond_variations[kind].parameters[k].initial;
  return term;
}

void
frond_map_remove_term (FrondMap *map, int kind)
{
  FrondTerm *term = frond_map_find_term (map, kind);
  if (term)
    memmove (term, term + 1, (gsize) (map->terms + --map->n_terms - term) * sizeof *term);
}

void
frond_term_use_examples (FrondTerm *term)
{
  for (int k = 0; k < FROND_MAX_PARAMETERS; k++)
    term->parameters[k] = frond_variations[term->kind].parameters[k].example;
}

int
frond_term_count_choices (const FrondTerm *term)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  if (!variation->is_random)
    return 1;
  for (int k = 0; variation->parameters[k].name; k++)
    if (variation->parameters[k].type == FROND_PARAMETER_ROOTS)
    {
      /* With a fraction, the last root is less likely than the others. */
      double count = fabs (term->parameters[k]);
      return count == floor (count) && count < MAX_ROOTS ? (int) count : 0;
    }
  return variation->n_choices;
}

void
frond_map_add_variation (FrondMap *map, int kind)
{
  if (frond_map_find_term (map, kind))
    return;
  if (map->n_terms == 1 && frond_variations[kind].stage == FROND_VARIATION_SUM
      && !frond_variations[kind].only_z)
    frond_map_remove_term (map, FROND_VARIATION_LINEAR);
  frond_term_use_examples (frond_map_ensure_term (map, kind));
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
  return !frond_field_is_initial (frond_field_find (frond_map_fields, "from_z"), map)
         || !frond_field_is_initial (frond_field_find (frond_map_fields, "z_row"), map);
}

gboolean
frond_map_reads_z (const FrondMap *map)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (frond_variations[map->terms[i].kind].reads_z)
      return TRUE;
  return map->from_z.x != 0 || map->from_z.y != 0;
}

static gboolean
is_linear (const FrondTerm *term)
{
  return frond_variations[term->kind].is_linear;
}

gboolean
frond_map_is_affine (const FrondMap *map)
{
  for (guint i = 0; i < map->n_terms; i++)
    if (map->terms[i].weight != 0 && !is_linear (&map->terms[i]))
      return FALSE;
  return TRUE;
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
