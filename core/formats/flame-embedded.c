#include "formats/flame-embedded.h"

static gboolean
is_subflame (const char *key)
{
  const gsize length = strcspn (key, "#");
  if (!strstr (key, "subflame_wf") || (key[length] && !g_str_has_suffix (key, "#")))
    return FALSE;
  g_autofree char *name = g_strndup (key, length);
  return g_str_equal (name, "subflame_wf") || g_str_equal (name, "pre_subflame_wf");
}

/* Stops at the first thing that is not a pair of digits. */
static char *
decode (const char *digits)
{
  GString *text = g_string_new (NULL);
  for (; digits && g_ascii_isxdigit (digits[0]) && g_ascii_isxdigit (digits[1]); digits += 2)
  {
    const char c =
        (char) (16 * g_ascii_xdigit_value (digits[0]) + g_ascii_xdigit_value (digits[1]));
    g_string_append_c (text, c == '\r' ? ' ' : c);
  }
  return g_string_free (text, FALSE);
}

static void
replace (FrondTags *tags, const char *key, FrondEmbeddedFunc func, gpointer data)
{
  g_autofree char *flame_key = g_strconcat (key, "_flame", NULL);
  g_autofree char *file_key = g_strconcat (key, "_flame_filename", NULL);
  g_autofree char *layer_key = g_strconcat (key, "_layer", NULL);
  g_autofree char *text = decode (frond_tags_get (tags, flame_key));
  g_autofree char *number = g_strdup_printf ("%u", func (text, data));
  frond_tags_set (tags, layer_key, number);
  frond_tags_remove (tags, flame_key);
  if (g_strcmp0 (frond_tags_get (tags, file_key), "") == 0)
    frond_tags_remove (tags, file_key);
  /* JWildfire ignores its weight. */
  frond_tags_set (tags, key, "1");
}

void
frond_embedded_replace (FrondTags *tags, FrondEmbeddedFunc func, gpointer data)
{
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < tags->keys->len; i++)
  {
    const char *key = tags->keys->pdata[i];
    if (is_subflame (key) && !g_ptr_array_find_with_equal_func (keys, key, g_str_equal, NULL))
      g_ptr_array_add (keys, g_strdup (key));
  }
  for (guint i = 0; i < keys->len; i++)
    replace (tags, keys->pdata[i], func, data);
}

void
frond_embedded_trim (FrondTags *tags, gboolean is_header)
{
  /* Unlike that of a whole flame, a final map without a colour type moves the colour. */
  const char *type = frond_tags_get (tags, "color_type");
  if (frond_tags_is (tags, "finalxform") && (!type || g_str_equal (type, "UNSET")))
    frond_tags_set (tags, "color_type", "DIFFUSION");
  if (!is_header)
    return;
  g_autofree char *keeps_z = g_strdup (frond_tags_get (tags, "preserve_z"));
  g_autofree char *smooth = g_strdup (frond_tags_get (tags, "smooth_gradient"));
  g_ptr_array_set_size (tags->keys, 0);
  g_hash_table_remove_all (tags->values);
  frond_tags_set (tags, "version", "JWildfire");
  frond_tags_set (tags, "preserve_z", keeps_z ? keeps_z : "0");
  frond_tags_set (tags, "smooth_gradient", smooth ? smooth : "0");
}
