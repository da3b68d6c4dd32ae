#include "formats/flame-spelling.h"

static const struct
{
  FrondVariationOrigin program;
  const char *prefix;
} programs[] = {
  [FROND_DIALECT_FLAM3] = { FROND_ORIGIN_FLAM3, "flam3_" },
  [FROND_DIALECT_APOPHYSIS] = { FROND_ORIGIN_APOPHYSIS, "apo_" },
  [FROND_DIALECT_FRACTORIUM] = { FROND_ORIGIN_FRACTORIUM, "ember_" },
  [FROND_DIALECT_JWILDFIRE] = { FROND_ORIGIN_JWILDFIRE, "jwf_" },
};

/* An exact match wins over one in another letter case. */
static const FrondSpelling *
find_row (FrondVariationOrigin program, const char *name)
{
  const FrondSpelling *found = NULL;
  for (const FrondSpelling *row = frond_spellings; row->theirs; row++)
    if (row->program == program && g_ascii_strcasecmp (row->theirs, name) == 0
        && (!found || g_str_equal (row->theirs, name)))
      found = row;
  return found;
}

static gboolean
find_whole_name (FrondSpelled *spelled, FrondDialect dialect, const char *name)
{
  const FrondSpelling *row = find_row (programs[dialect].program, name);
  g_autofree char *own_version = g_strconcat (programs[dialect].prefix, name, NULL);
  int kind = frond_variation_find (own_version);
  if (kind < 0)
    kind = frond_variation_find (name);
  if (row && !g_str_equal (row->theirs, name) && kind >= 0
      && g_str_equal (frond_variations[kind].name, name))
    row = NULL;
  spelled->details = row ? row->details : "";
  if (row)
    return frond_term_init_by_name (&spelled->term, row->ours);
  return (kind >= 0 || strchr (name, ':') || g_str_has_prefix (name, "amid_"))
         && frond_term_init_by_name (&spelled->term,
                                     kind >= 0 ? frond_variations[kind].name : name);
}

static gboolean
find_form (FrondSpelled *spelled, FrondDialect dialect, const char *name)
{
  const gboolean is_pre = g_ascii_strncasecmp (name, "pre_", 4) == 0;
  if (!is_pre && g_ascii_strncasecmp (name, "post_", 5) != 0)
    return FALSE;
  FrondSpelled found = { .form_length = is_pre ? 4 : 5 };
  if (!find_whole_name (&found, dialect, name + found.form_length))
    return FALSE;
  frond_term_set_stage (&found.term, is_pre ? FROND_VARIATION_PRE : FROND_VARIATION_POST);
  *spelled = found;
  return TRUE;
}

static gboolean
find_in_dialect (FrondSpelled *spelled, FrondDialect dialect, const char *name)
{
  spelled->form_length = 0;
  if (!find_whole_name (spelled, dialect, name))
    return find_form (spelled, dialect, name);
  /* Fractorium derives all its forms, whatever other programs have written under those names. */
  const FrondVariation *variation = &frond_variations[spelled->term.kind];
  if (dialect == FROND_DIALECT_FRACTORIUM && variation->is_variant
      && variation->origin != FROND_ORIGIN_FRACTORIUM && !find_row (FROND_ORIGIN_FRACTORIUM, name))
    find_form (spelled, dialect, name);
  return TRUE;
}

static void
apply_details (FrondSpelled *spelled)
{
  spelled->keeps_z = FALSE;
  g_auto (GStrv) words = g_strsplit (spelled->details, " ", -1);
  for (char **word = words; *word; word++)
  {
    char *value = strchr (*word, '=');
    if (g_str_equal (*word, "add") || g_str_equal (*word, "replace"))
      frond_term_set_replaces (&spelled->term, **word == 'r');
    spelled->keeps_z |= g_str_equal (*word, "keeps_z");
    if (!value || strpbrk (*word, ":~"))
      continue;
    *value++ = 0;
    const int index = frond_variation_find_parameter (spelled->term.kind, *word);
    if (index >= 0)
      spelled->term.parameters[index] = g_ascii_strtod (value, NULL);
  }
}

gboolean
frond_spelled_find (FrondSpelled *spelled, FrondDialect dialect, const char *name)
{
  /* Flames pass from one program to another, and plug-ins with them. */
  gboolean found = find_in_dialect (spelled, dialect, name);
  for (FrondDialect other = FROND_DIALECT_APOPHYSIS; other <= FROND_DIALECT_JWILDFIRE; other++)
    found = found || (other != dialect && find_in_dialect (spelled, other, name));
  if (found)
    apply_details (spelled);
  return found;
}

void
frond_spelled_simplify (FrondSpelled *spelled)
{
  const char *at = strchr (spelled->details, '@');
  if (!at)
    return;
  g_autofree char *word = g_strndup (at + 1, strcspn (at + 1, " "));
  g_auto (GStrv) names = g_strsplit (word, ",", -1);
  const FrondTerm given = spelled->term;
  for (char **name = names + 1; *name; name++)
  {
    const int index = frond_variation_find_parameter (given.kind, *name);
    if (fabs (given.parameters[index] - frond_variations[given.kind].parameters[index].initial)
        > 1e-5)
      return;
  }
  spelled->term.kind = frond_variation_find (names[0]);
  const FrondParameter *parameters = frond_variations[spelled->term.kind].parameters;
  for (int k = 0; parameters[k].name; k++)
    spelled->term.parameters[k] =
        given.parameters[frond_variation_find_parameter (given.kind, parameters[k].name)];
}

gboolean
frond_spelled_differs (const FrondSpelled *spelled)
{
  for (const char *at = strchr (spelled->details, '~'); at; at = strchr (at + 1, '~'))
  {
    const gsize length = strcspn (at + 1, " =");
    g_autofree char *name = g_strndup (at + 1, length);
    const int index = frond_variation_find_parameter (spelled->term.kind, name);
    const double value = index < 0 ? 1 : spelled->term.parameters[index];
    if (at[1 + length] == '=' ? value == g_ascii_strtod (at + 2 + length, NULL) : value != 0)
      return TRUE;
  }
  return FALSE;
}

int
frond_spelled_find_parameter (const FrondSpelled *spelled, const char *name, const char *value)
{
  g_autofree char *plain = g_strdup (name);
  g_strcanon (plain + (*plain == '/'), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '_');
  const gsize length = strlen (plain);
  for (const char *word = spelled->details; *word; word += strspn (word, " "))
  {
    const gsize size = strcspn (word, " ");
    const gboolean starts_so = *plain == '/' ? g_ascii_strncasecmp (word, plain, length) == 0
                                             : g_str_has_prefix (word, plain);
    if (size > length && word[length] == ':' && starts_so)
    {
      g_autofree char *ours = g_strndup (word + length + 1, size - length - 1);
      if (*ours && *ours != '=')
        return frond_variation_find_parameter (spelled->term.kind, ours);
      const gboolean is_idle =
          !*ours || fabs (g_ascii_strtod (ours + 1, NULL) - g_ascii_strtod (value, NULL)) < 1e-4;
      return is_idle ? FROND_PARAMETER_IDLE : FROND_PARAMETER_MISSING;
    }
    word += size;
  }
  return *plain == '/' ? FROND_PARAMETER_UNKNOWN
                       : frond_variation_find_parameter (spelled->term.kind, plain);
}
