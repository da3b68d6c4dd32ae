/* The variations of an <xform>. */
#include "formats/flame-spelling.h"
#include "scene/variation-kinds.h"

#define MAX_NAME 64

typedef enum
{
  KEY_UNREAD,
  KEY_VARIATION,
  KEY_DONE,
} KeyState;

typedef struct
{
  const FrondTags *tags;
  FrondDialect dialect;
  FrondMap *map;
  FrondEntry *entry;
  KeyState *states; /* for each key of the tag */
  /* The weights of the variations in the sum that pass z on by their spelling, and whether there
   * are others. */
  double z_share;
  gboolean has_others;
  gboolean keeps_z;      /* one that adds, at any stage, passes z on */
  gboolean has_numbered; /* a name then takes the place of its number */
} Reader;

static void
warn_of (const Reader *reader, const char *format, const char *key)
{
  g_autofree char *shown = frond_printable (key);
  frond_flame_warn (reader->entry, g_strdup_printf (format, shown));
}

/* What follows @prefix in @key, or NULL. */
static const char *
skip_prefix (const char *key, const char *prefix, gsize length)
{
  return g_ascii_strncasecmp (key, prefix, length) == 0 ? key + length : NULL;
}

/* Which parameter of the variation at @own_key the attribute @key is. */
static int
find_parameter (const FrondSpelled *spelled, const char *own_key, const char *key,
                const char *value)
{
  const char *rest = skip_prefix (key, own_key, strlen (own_key));
  int index = rest && *rest == '_' ? frond_spelled_find_parameter (spelled, rest + 1, value)
                                   : FROND_PARAMETER_UNKNOWN;
  rest = skip_prefix (key, own_key, spelled->form_length);
  if (index == FROND_PARAMETER_UNKNOWN && rest && strchr (spelled->details, '/'))
  {
    g_autofree char *bare = g_strconcat ("/", rest, NULL);
    index = frond_spelled_find_parameter (spelled, bare, value);
  }
  const char *alias = frond_variations[spelled->term.kind].alias;
  rest = alias && rest ? skip_prefix (rest, alias, strlen (alias)) : NULL;
  return index == FROND_PARAMETER_UNKNOWN && rest
             ? frond_variation_find_parameter (spelled->term.kind, rest)
             : index;
}

static gboolean
read_parameters (Reader *reader, FrondSpelled *spelled, const char *own_key, GError **error)
{
  const FrondTags *tags = reader->tags;
  /* Where there are several, the one that is written with the variation's very name counts. */
  for (int exact = 0; exact <= 1; exact++)
    for (guint i = 0; i < tags->keys->len; i++)
    {
      const char *key = tags->keys->pdata[i], *value = frond_tags_get (tags, key);
      if (!value || g_str_has_prefix (key, own_key) != exact)
        continue;
      const int index = find_parameter (spelled, own_key, key, value);
      if (index == FROND_PARAMETER_UNKNOWN)
        continue;
      reader->states[i] = KEY_DONE;
      if (index == FROND_PARAMETER_MISSING)
        warn_of (reader, _ ("Frond lacks the setting %s, so it is ignored"), key);
      if (index >= 0
          && !frond_tags_get_numbers (tags, key, &spelled->term.parameters[index], 1, error))
        return FALSE;
    }
  return TRUE;
}

/* JWildfire can move a variation to another stage. A plain one then adds to what it reads. Returns
 * FALSE for a pre_ variation that is moved, as that changes only a copy of the point. */
static gboolean
apply_priority (const Reader *reader, const char *own_key, FrondTerm *term)
{
  g_autofree char *key = g_strconcat (own_key, "_fx_priority", NULL);
  const char *text = frond_tags_get (reader->tags, key);
  if (!text || frond_variations[term->kind].runs_twice)
    return TRUE;
  const double priority = g_ascii_strtod (text, NULL);
  const FrondVariationStage own = frond_term_get_stage (term);
  if (own == FROND_VARIATION_POST && priority == 0)
    term->form = FROND_FORM_AMID;
  if (own == FROND_VARIATION_PRE || priority == 0)
    return own != FROND_VARIATION_PRE || priority < 0;
  const gboolean replaces = frond_term_replaces (term);
  frond_term_set_stage (term, priority < 0 ? FROND_VARIATION_PRE : FROND_VARIATION_POST);
  frond_term_set_replaces (term, replaces);
  return TRUE;
}

static gboolean
add_term (Reader *reader, FrondSpelled *spelled, const char *own_key, GError **error)
{
  FrondTerm *term = &spelled->term;
  /* Only JWildfire runs a variation of weight 0. */
  if (term->weight == 0
      && (reader->dialect != FROND_DIALECT_JWILDFIRE || !frond_term_is_active (term)))
    return TRUE;
  reader->keeps_z |= spelled->keeps_z && !frond_term_replaces (term);
  if (frond_term_get_stage (term) == FROND_VARIATION_SUM)
  {
    reader->z_share += spelled->keeps_z ? term->weight : 0;
    reader->has_others |= !spelled->keeps_z;
  }
  if (!read_parameters (reader, spelled, own_key, error))
    return FALSE;
  if (frond_spelled_differs (spelled))
    warn_of (reader, _ ("with these values, Frond's %s is like the program's but not the same"),
             own_key);
  frond_spelled_simplify (spelled);
  /* One too many is for the map's validation to refuse. */
  if (apply_priority (reader, own_key, term) && reader->map->n_terms <= FROND_MAX_TERMS)
    frond_map_append_term (reader->map, *term);
  return TRUE;
}

/* Early flames give a variation by its number in flam3's list, as var1, or the weights of all in
 * that order, as var. Either replaces the variations before it. */
static gboolean
read_numbered_terms (Reader *reader, const char *key, GError **error)
{
  g_autoptr (GArray) list = frond_tags_get_list (reader->tags, key, error);
  if (!list)
    return FALSE;
  const double *numbers = (const double *) list->data;
  const gboolean single = g_ascii_strcasecmp (key, "var1") == 0;
  const double last = single && list->len == 1 ? numbers[0] : list->len - 1.0;
  if ((single && list->len != 1) || last < 0 || last >= FROND_N_FLAM3_VARIATIONS
      || last != floor (last))
    return frond_fail (
        error, FROND_ERROR_INVALID,
        _ ("line %d: %s does not fit flam3's variations, which are numbered 0 to %d"),
        reader->tags->line, key, FROND_N_FLAM3_VARIATIONS - 1);
  reader->map->n_terms = 0;
  reader->has_numbered = TRUE;
  for (int kind = single ? (int) last : 0; kind <= (int) last; kind++)
  {
    FrondSpelled spelled = { frond_term_new (kind), "" };
    spelled.term.weight = single ? 1 : numbers[kind];
    if (!add_term (reader, &spelled, frond_variations[kind].name, error))
      return FALSE;
  }
  return TRUE;
}

/* JWildfire tells a second use of a variation by a suffix such as #1#. */
static gboolean
find_variation (const Reader *reader, const char *key, gsize length, FrondSpelled *spelled)
{
  const gsize plain = MIN (strcspn (key, "#"), length);
  g_autofree char *name = g_strndup (key, plain);
  return length <= MAX_NAME && (plain == length || key[length - 1] == '#')
         && frond_spelled_find (spelled, reader->dialect, name);
}

static gboolean
read_key (Reader *reader, guint index, GError **error)
{
  const char *key = reader->tags->keys->pdata[index];
  if (g_ascii_strcasecmp (key, "var1") == 0 || g_ascii_strcasecmp (key, "var") == 0)
    return read_numbered_terms (reader, key, error);
  FrondSpelled spelled;
  if (reader->states[index] != KEY_UNREAD || !find_variation (reader, key, strlen (key), &spelled))
    return TRUE;
  reader->states[index] = KEY_VARIATION;
  /* A key that is merely written twice is one variation. */
  for (guint i = 0; i < index; i++)
    if (reader->states[i] == KEY_VARIATION && g_str_equal (reader->tags->keys->pdata[i], key))
      return TRUE;
  if (reader->has_numbered)
    frond_map_remove_term (reader->map, frond_map_find_like (reader->map, &spelled.term, 0));
  spelled.term.weight = 0;
  return frond_tags_get_numbers (reader->tags, key, &spelled.term.weight, 1, error)
         && add_term (reader, &spelled, key, error);
}

static gboolean
is_zero (const char *text)
{
  char *end = NULL;
  return !text || (g_ascii_strtod (text, &end) == 0 && end[strspn (end, " ")] == 0);
}

/* Whether @key belongs to another attribute, or to a variation that Frond has. A parameter that
 * another program has added to one in use is warned of. */
static gboolean
note_parameter (const Reader *reader, const char *key)
{
  const char *value = frond_tags_get (reader->tags, key);
  for (gsize end = MIN (strlen (key), MAX_NAME); end-- > 1;)
  {
    if (key[end] != '_')
      continue;
    g_autofree char *name = g_strndup (key, end);
    const char *weight = frond_tags_get (reader->tags, name);
    FrondSpelled spelled;
    const gboolean is_known = find_variation (reader, key, end, &spelled);
    const int index = is_known ? frond_spelled_find_parameter (&spelled, key + end + 1, value)
                               : FROND_PARAMETER_UNKNOWN;
    const gboolean is_idle =
        g_str_equal (key + end, "_fx_priority") || g_str_has_suffix (key, "_reference")
        || (g_str_equal (key + end, "_base") && fabs (g_ascii_strtod (value, NULL) - G_E) < 1e-4);
    if (is_known && !is_zero (weight) && index == FROND_PARAMETER_UNKNOWN && !is_idle)
      warn_of (reader, _ ("Frond lacks the setting %s, so it is ignored"), key);
    if (weight || index != FROND_PARAMETER_UNKNOWN)
      return TRUE;
  }
  return FALSE;
}

/* Whether @key is a parameter under the alias of some variation. */
static gboolean
is_alias (const char *key)
{
  for (int kind = 0; frond_variation_is_classic (kind); kind++)
  {
    const char *alias = frond_variations[kind].alias;
    if (alias && skip_prefix (key, alias, strlen (alias))
        && (*alias || frond_variation_find_parameter (kind, key) >= 0))
      return TRUE;
  }
  return FALSE;
}

/* Warns of what has not been read. Returns whether a variation among that was meant to place the
 * point, rather than to adjust it before or after. */
static gboolean
note_unread (const Reader *reader)
{
  gboolean placing = FALSE;
  for (guint i = 0; i < reader->tags->keys->len; i++)
  {
    const char *key = reader->tags->keys->pdata[i];
    if (reader->states[i] != KEY_UNREAD || is_zero (frond_tags_get (reader->tags, key))
        || note_parameter (reader, key) || is_alias (key))
      continue;
    warn_of (reader, _ ("Frond lacks the variation %s, so the picture will differ"), key);
    placing |= !g_str_has_prefix (key, "pre_") && !g_str_has_prefix (key, "post_");
  }
  return placing;
}

/* In Apophysis and Fractorium only some of the flat variations pass z on, and flatten comes before
 * the other post variations. */
static void
follow_apophysis (const Reader *reader, gboolean has_camera)
{
  FrondMap *map = reader->map;
  /* Without a camera z hardly ever shows, and the map is better left as flam3 can read it. */
  const gboolean is_mixed =
      map->keeps_z && reader->z_share != 0 && reader->has_others && has_camera;
  map->keeps_z = map->keeps_z && reader->keeps_z && !is_mixed;
  if (is_mixed)
    frond_map_append_term (map, frond_term_new (frond_variation_find ("zscale")))->weight =
        reader->z_share;

  gboolean only_pre = map->n_terms > 0;
  for (guint i = 0; i < map->n_terms; i++)
    only_pre &= frond_term_get_stage (&map->terms[i]) == FROND_VARIATION_PRE;
  if (only_pre && reader->dialect == FROND_DIALECT_FRACTORIUM)
    frond_map_ensure_term (map, FROND_KIND (linear3D));

  FrondTerm *flatten = frond_map_find_term (map, FROND_KIND (flatten));
  for (FrondTerm *term = map->terms; flatten && term < flatten; term++)
    if (frond_term_get_stage (term) == FROND_VARIATION_POST)
    {
      const FrondTerm moved = *flatten;
      memmove (term + 1, term, (gsize) (flatten - term) * sizeof *term);
      *term = moved;
      break;
    }
}

gboolean
frond_flame_read_terms (const FrondTags *tags, FrondDialect dialect, gboolean has_camera,
                        FrondMap *map, FrondEntry *entry, GError **error)
{
  g_autofree KeyState *states = g_new0 (KeyState, tags->keys->len + 1);
  Reader reader = { tags, dialect, map, entry, states };
  for (guint i = 0; i < tags->keys->len; i++)
    if (frond_flame_is_setting (tags->keys->pdata[i]))
      states[i] = KEY_DONE;
  map->n_terms = 0;
  for (guint i = 0; i < tags->keys->len && map->n_terms <= FROND_MAX_TERMS; i++)
    if (!read_key (&reader, i, error))
      return FALSE;
  if (dialect == FROND_DIALECT_APOPHYSIS || dialect == FROND_DIALECT_FRACTORIUM)
    follow_apophysis (&reader, has_camera);
  gboolean placed = FALSE;
  for (guint i = 0; i < map->n_terms; i++)
    placed |= frond_term_get_stage (&map->terms[i]) == FROND_VARIATION_SUM;
  /* With nothing in place of a missing variation, the map would collapse to a point. */
  if (note_unread (&reader) && !placed)
    frond_map_ensure_term (map, FROND_VARIATION_LINEAR);
  return TRUE;
}
