#include "formats/tags.h"

#include "formats/text.h"

#define SPACE " \t\n\f"

FrondTags
frond_tags_begin (const char *text)
{
  return (FrondTags) { text,
                       text,
                       1,
                       .keys = g_ptr_array_new_with_free_func (g_free),
                       .values = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                       .displaced =
                           g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
}

void
frond_tags_clear (FrondTags *tags)
{
  g_free (tags->name);
  g_ptr_array_unref (tags->keys);
  g_hash_table_unref (tags->values);
  g_hash_table_unref (tags->displaced);
}

static char *
unescape (const char *at, gsize length)
{
  static const char *const entities[] = { "&amp;", "&lt;", "&gt;", "&quot;", "&apos;" };
  GString *text = g_string_sized_new (length);
  for (const char *end = at + length; at < end;)
  {
    gunichar c = 0;
    char *after = NULL;
    for (gsize i = 0; *at == '&' && i < G_N_ELEMENTS (entities); i++)
      if (strncmp (at, entities[i], strlen (entities[i])) == 0)
      {
        c = (gunichar) "&<>\"'"[i];
        after = strchr (at, ';');
      }
    if (at[0] == '&' && at[1] == '#')
      c = (gunichar) g_ascii_strtoull (at + 2 + (at[2] == 'x'), &after, at[2] == 'x' ? 16 : 10);
    if (c && *after == ';' && g_unichar_validate (c))
    {
      g_string_append_unichar (text, c);
      at = after + 1;
    }
    else
      g_string_append_c (text, *at++);
  }
  return g_string_free (text, FALSE);
}

static gboolean
is_color_key (const char *key)
{
  return g_ascii_strncasecmp (key, "rgb", 3) == 0 || g_ascii_strcasecmp (key, "index") == 0;
}

/* Keys that differ only in case can mean different things, as Mobius and mobius do. So a value that
 * must make way stays under its key as that was written. */
static void
add_value (FrondTags *tags, const char *key, char *value)
{
  char *lower = g_ascii_strdown (key, -1);
  const char *old = g_hash_table_lookup (tags->values, lower);
  for (guint i = tags->keys->len - 1; old && i-- > 0;)
    if (g_ascii_strcasecmp (tags->keys->pdata[i], key) == 0)
    {
      if (!g_str_equal (tags->keys->pdata[i], key))
        g_hash_table_insert (tags->displaced, g_strdup (tags->keys->pdata[i]), g_strdup (old));
      break;
    }
  g_hash_table_remove (tags->displaced, key);
  g_hash_table_insert (tags->values, lower, value);
}

/* Returns what follows the attribute, or NULL if the text ends in it. */
static const char *
read_attribute (FrondTags *tags, const char *at)
{
  gsize length = strcspn (at, "=<>");
  if (at[length] != '=')
    return at[length] ? at + length : NULL;
  char *key = g_strstrip (g_strndup (at, length));
  g_ptr_array_add (tags->keys, key);
  at += length + 1;
  at += strspn (at, SPACE);
  gboolean quoted = *at == '"' || *at == '\'';
  /* A garbled colour can lack its closing quote, and must not swallow the tags after it. */
  const char *stop = at + quoted + (is_color_key (key) ? strcspn (at + quoted, "<>\"'") : 0);
  if (quoted && is_color_key (key) && (*stop == '<' || *stop == '>'))
    return stop;
  length = strcspn (at + quoted, !quoted ? SPACE ">" : *at == '"' ? "\"" : "'");
  tags->too_large =
      tags->keys->len > FROND_MAX_ATTRIBUTES || (length > FROND_MAX_VALUE && at[quoted + length]);
  if (!at[quoted + length] || tags->too_large)
    return NULL;
  length -= !quoted && length > 0 && at[length] == '>' && at[length - 1] == '/';
  add_value (tags, key, unescape (at + quoted, length));
  return at + length + (quoted ? 2 : 0);
}

static const char *
find_tag (const char *at)
{
  while (at && (at = strchr (at, '<')) && !g_ascii_isalpha (at[1]) && at[1] != '/')
    at = strncmp (at, "<!--", 4) == 0 ? strstr (at, "-->") : at + 1;
  return at;
}

gboolean
frond_tags_next (FrondTags *tags)
{
  const char *at = find_tag (tags->at);
  if (!at)
    return FALSE;
  for (; tags->counted < at; tags->counted++)
    tags->line += *tags->counted == '\n';
  tags->closes = at[1] == '/';
  at += 1 + tags->closes;
  g_free (tags->name);
  tags->name = g_strndup (at, strcspn (at, SPACE "/<>"));
  g_ptr_array_set_size (tags->keys, 0);
  g_hash_table_remove_all (tags->values);
  g_hash_table_remove_all (tags->displaced);
  for (at += strlen (tags->name); at && *at != '>' && *at != '<';)
    at = read_attribute (tags, at);
  tags->is_empty = at && at[-1] == '/';
  tags->at = at ? at + (*at == '>') : NULL;
  if (at && tags->filter)
    tags->filter (tags, tags->filter_data);
  return at != NULL;
}

gboolean
frond_tags_is (const FrondTags *tags, const char *name)
{
  return g_ascii_strcasecmp (tags->name, name) == 0;
}

const char *
frond_tags_get (const FrondTags *tags, const char *key)
{
  if (g_hash_table_size (tags->displaced) > 0 && g_hash_table_contains (tags->displaced, key))
    return g_hash_table_lookup (tags->displaced, key);
  const char *capital = key;
  while (*capital && !g_ascii_isupper (*capital))
    capital++;
  g_autofree char *lower = *capital ? g_ascii_strdown (key, -1) : NULL;
  return g_hash_table_lookup (tags->values, lower ? lower : key);
}

void
frond_tags_set (FrondTags *tags, const char *key, const char *value)
{
  if (g_hash_table_insert (tags->values, g_ascii_strdown (key, -1), g_strdup (value)))
    g_ptr_array_add (tags->keys, g_strdup (key));
}

void
frond_tags_remove (FrondTags *tags, const char *key)
{
  g_autofree char *lower = g_ascii_strdown (key, -1);
  if (!g_hash_table_remove (tags->values, lower))
    return;
  for (guint i = tags->keys->len; i-- > 0;)
    if (g_ascii_strcasecmp (tags->keys->pdata[i], lower) == 0)
      g_ptr_array_remove_index (tags->keys, i);
}

GArray *
frond_tags_get_list (const FrondTags *tags, const char *key, GError **error)
{
  const char *text = frond_tags_get (tags, key);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (double));
  g_auto (GStrv) words = g_strsplit_set (text ? text : "", SPACE, -1);
  for (char **word = words; *word; word++)
  {
    if (!**word)
      continue;
    /* Some programs write numbers in the user's locale. */
    g_autofree char *dotted = g_strdelimit (g_strdup (*word), ",", '.');
    double value = 0;
    if (!frond_text_parse_number (dotted, &value))
    {
      g_autofree char *key_shown = frond_printable (key);
      g_autofree char *shown = frond_printable (*word);
      frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: in %s, \"%s\" is not a number"),
                  tags->line, key_shown, shown);
      return NULL;
    }
    g_array_append_val (numbers, value);
  }
  return g_steal_pointer (&numbers);
}

gboolean
frond_tags_get_numbers (const FrondTags *tags, const char *key, double *numbers, guint count,
                        GError **error)
{
  if (!frond_tags_get (tags, key))
    return TRUE;
  g_autoptr (GArray) list = frond_tags_get_list (tags, key, error);
  if (!list)
    return FALSE;
  if (list->len < count)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: %s has %u numbers, but needs %u"),
                       tags->line, key, list->len, count);
  memcpy (numbers, list->data, count * sizeof *numbers);
  return TRUE;
}

gboolean
frond_tags_get_each (const FrondTags *tags, const FrondTagNumber *numbers, GError **error)
{
  for (const FrondTagNumber *number = numbers; number->key; number++)
    if (!frond_tags_get_numbers (tags, number->key, number->value, 1, error))
      return FALSE;
  return TRUE;
}

int
frond_tags_get_choice (const FrondTags *tags, const char *key, const char *const *names,
                       int otherwise)
{
  for (int i = 0; names[i]; i++)
    if (g_strcmp0 (frond_tags_get (tags, key), names[i]) == 0)
      return i;
  return otherwise;
}
