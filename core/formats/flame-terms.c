/* The variations of an <xform>. */
#include "formats/flame-private.h"

/* Whether @key is a parameter under the alias of some variation. */
static gboolean
is_alias (const char *key)
{
  for (int kind = 0; kind < frond_n_variations; kind++)
  {
    const char *alias = frond_variations[kind].alias;
    if (alias && g_ascii_strncasecmp (key, alias, strlen (alias)) == 0
        && (*alias || frond_variation_find_parameter (kind, key) >= 0))
      return TRUE;
  }
  return FALSE;
}

/* A parameter that other programs have added to a variation matters unless it is at rest. */
static void
note_parameter (const FrondTags *tags, const char *key, int kind, FrondEntry *entry)
{
  const char *value = frond_tags_get (tags, key),
             *weight = frond_tags_get (tags, frond_variations[kind].name);
  double number = g_ascii_strtod (value, NULL);
  if (frond_variation_find_parameter (kind, key) >= 0 || !weight
      || g_ascii_strtod (weight, NULL) == 0 || number == 0
      || (g_str_has_suffix (key, "_base") && fabs (number - G_E) < 1e-4))
    return;
  g_autofree char *shown = frond_printable (key);
  frond_flame_warn (entry,
                    g_strdup_printf (_ ("Frond lacks the setting %s, so it is ignored"), shown));
}

/* Whether @key is NAME_SOMETHING for a variation that Frond has, or that stands in the same tag. */
static gboolean
is_parameter (const FrondTags *tags, const char *key, FrondEntry *entry)
{
  gsize length = strlen (key);
  for (gsize end = MIN (length, 64); end-- > 1;)
  {
    g_autofree char *name = key[end] == '_' ? g_strndup (key, end) : NULL;
    int kind = name ? frond_variation_find (name) : -1;
    gboolean listed = name && frond_tags_get (tags, name);
    if (kind >= 0 && listed)
      note_parameter (tags, key, kind, entry);
    if (listed || (kind >= 0 && frond_variation_find_parameter (kind, key) >= 0))
      return TRUE;
  }
  return FALSE;
}

static gboolean
frond_flame_note_variations (const FrondTags *tags, FrondEntry *entry)
{
  gboolean placing = FALSE;
  for (guint i = 0; i < tags->keys->len; i++)
  {
    const char *key = tags->keys->pdata[i];
    if (frond_variation_find (key) >= 0 || frond_flame_is_setting (key) || is_parameter (tags, key, entry)
        || is_alias (key) || g_ascii_strtod (frond_tags_get (tags, key), NULL) == 0)
      continue;
    g_autofree char *shown = frond_printable (key);
    frond_flame_warn (
        entry,
        g_strdup_printf (_ ("Frond lacks the variation %s, so the picture will differ"), shown));
    placing |= !g_str_has_prefix (key, "pre_") && !g_str_has_prefix (key, "post_");
  }
  return placing;
}

/* With the parameters that the tag has for it. */
static gboolean
set_term (const FrondTags *tags, int kind, double weight, FrondMap *map, GError **error)
{
  const FrondVariation *variation = &frond_variations[kind];
  if (weight == 0)
  {
    frond_map_remove_term (map, kind);
    return TRUE;
  }
  FrondTerm *term = frond_map_ensure_term (map, kind);
  term->weight = weight;
  for (int k = 0; variation->parameters[k].name; k++)
  {
    g_autofree char *key = g_strconcat (variation->name, "_", variation->parameters[k].name, NULL);
    g_autofree char *alias =
        variation->alias ? g_strconcat (variation->alias, variation->parameters[k].name, NULL)
                         : NULL;
    if (!frond_tags_get_numbers (tags, alias && !frond_tags_get (tags, key) ? alias : key,
                                 &term->parameters[k], 1, error))
      return FALSE;
  }
  return TRUE;
}

/* Early flames give a variation by its number in flam3's list, as var1, or the weights of all in
 * that order, as var. Either replaces the variations before it. */
static gboolean
read_numbered_terms (const FrondTags *tags, const char *key, FrondMap *map, GError **error)
{
  g_autoptr (GArray) list = frond_tags_get_list (tags, key, error);
  if (!list)
    return FALSE;
  const double *numbers = (const double *) list->data;
  const gboolean single = g_ascii_strcasecmp (key, "var1") == 0;
  const double last = single && list->len == 1 ? numbers[0] : list->len - 1.0;
  if ((single && list->len != 1) || last < 0 || last >= FROND_N_FLAM3_VARIATIONS
      || last != floor (last))
    return frond_fail (
        error, FROND_ERROR_INVALID,
        _ ("line %d: %s does not fit flam3's variations, which are numbered 0 to %d"), tags->line,
        key, FROND_N_FLAM3_VARIATIONS - 1);
  map->n_terms = 0;
  if (single)
    return set_term (tags, (int) last, 1, map, error);
  for (guint kind = 0; kind < list->len; kind++)
    if (!set_term (tags, (int) kind, numbers[kind], map, error))
      return FALSE;
  return TRUE;
}

gboolean
frond_flame_read_terms (const FrondTags *tags, FrondDialect dialect, FrondMap *map,
                        FrondEntry *entry, GError **error)
{
  map->n_terms = 0;
  for (guint i = 0; i < tags->keys->len; i++)
  {
    const char *key = tags->keys->pdata[i];
    const int kind = frond_variation_find (key);
    double weight = 0;
    if (kind >= 0
        && !(frond_tags_get_numbers (tags, frond_variations[kind].name, &weight, 1, error)
             && set_term (tags, kind, weight, map, error)))
      return FALSE;
    if ((g_ascii_strcasecmp (key, "var1") == 0 || g_ascii_strcasecmp (key, "var") == 0)
        && !read_numbered_terms (tags, key, map, error))
      return FALSE;
  }
  gboolean placed = FALSE;
  for (guint i = 0; i < map->n_terms; i++)
    placed |= frond_variations[map->terms[i].kind].stage == FROND_VARIATION_SUM;
  /* With nothing in place of a missing variation, the map would collapse to a point. */
  if (frond_flame_note_variations (tags, entry) && !placed)
    frond_map_ensure_term (map, FROND_VARIATION_LINEAR);
  return TRUE;
}
