#include "formats/flame-private.h"
#include "formats/text.h"

/* Each colour is @stride hexadecimal digits, of which the last six count. */
static GArray *
read_digits (const char *text, gsize length, gsize stride)
{
  g_autoptr (GString) digits = g_string_new (NULL);
  for (gsize i = 0; i < length && digits->len <= stride * FROND_MAX_PALETTE; i++)
    if (!g_ascii_isspace (text[i]))
      g_string_append_c (digits, text[i]);
  g_autoptr (GArray) colors = g_array_new (FALSE, FALSE, 3 * sizeof (double));
  for (gsize at = 0; at < digits->len; at += stride)
  {
    double color[3];
    if (at + stride > digits->len || colors->len == FROND_MAX_PALETTE
        || !frond_text_parse_color (digits->str + at + stride - 6, color))
      return NULL;
    g_array_append_vals (colors, color, 1);
  }
  return g_steal_pointer (&colors);
}

static gboolean
read_one (const FrondTags *tags, FrondPalette *palette, GError **error)
{
  double index = -1, color[3] = { 0 };
  if (!frond_tags_get_numbers (tags, "index", &index, 1, error)
      || !frond_tags_get_numbers (tags, "rgb", color, 3, error)
      || !frond_tags_get_numbers (tags, "rgba", color, 3, error))
    return FALSE;
  if (!(index >= 0 && index < FROND_MAX_PALETTE))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("line %d: a color needs an index from 0 to %d"), tags->line,
                       FROND_MAX_PALETTE - 1);
  guint count = MAX ((guint) index + 1, FROND_PALETTE_SIZE);
  if (count > palette->n_colors)
  {
    palette->colors = g_realloc_n (palette->colors, count, sizeof *palette->colors);
    memset (palette->colors + palette->n_colors, 0,
            (count - palette->n_colors) * sizeof *palette->colors);
    palette->n_colors = count;
    palette->built_in = 0;
  }
  for (int c = 0; c < 3; c++)
    palette->colors[(guint) index][c] = CLAMP (color[c] / 255, 0, 1);
  return TRUE;
}

gboolean
frond_flame_read_palette (const FrondTags *tags, FrondPalette *palette, GError **error)
{
  if (frond_tags_is (tags, "color"))
    return read_one (tags, palette, error);
  const char *data = frond_tags_get (tags, "data"), *format = frond_tags_get (tags, "format");
  gboolean padded = data || (format && g_ascii_strcasecmp (format, "RGBA") == 0);
  const char *text = data ? data : tags->is_empty ? "" : tags->at;
  g_autoptr (GArray) colors = read_digits (text, strcspn (text, "<"), padded ? 8 : 6);
  double count = colors ? colors->len : 0;
  if (!frond_tags_get_numbers (tags, "count", &count, 1, error))
    return FALSE;
  if (!colors || colors->len < count)
    return frond_fail (
        error, FROND_ERROR_INVALID,
        _ ("line %d: the palette is cut short, or is not a list of at most %d hexadecimal colors"),
        tags->line, FROND_MAX_PALETTE);
  if (colors->len > 0)
    frond_palette_set_colors (palette, (double *) colors->data, colors->len);
  return TRUE;
}

static GHashTable *
read_table (void)
{
  GHashTable *table = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autofree char *text = NULL;
  const char *chosen = g_getenv ("flam3_palettes");
  if (chosen)
    g_file_get_contents (chosen, &text, NULL, NULL);
  for (const char *const *folder = g_get_system_data_dirs (); !text && *folder; folder++)
  {
    g_autofree char *path = g_build_filename (*folder, "flam3", "flam3-palettes.xml", NULL);
    g_file_get_contents (path, &text, NULL, NULL);
  }
  g_auto (FrondTags) tags = frond_tags_begin (text ? text : "");
  while (frond_tags_next (&tags))
    if (frond_tags_get (&tags, "number") && frond_tags_get (&tags, "data"))
      g_hash_table_insert (
          table, GINT_TO_POINTER (g_ascii_strtoll (frond_tags_get (&tags, "number"), NULL, 10)),
          g_strdup (frond_tags_get (&tags, "data")));
  return table;
}

/* Adds @turns to the colour's hue in HSV. */
static void
turn_hue (double color[3], double turns)
{
  int top = color[1] > color[0];
  top = color[2] > color[top] ? 2 : top;
  double value = color[top], chroma = value - MIN (MIN (color[0], color[1]), color[2]);
  double hue =
      chroma > 0 ? 2 * top + (color[(top + 1) % 3] - color[(top + 2) % 3]) / chroma + 6 * turns : 0;
  for (int c = 0; c < 3 && turns != 0; c++)
    color[c] = value - chroma * CLAMP (fabs (remainder (hue - 2 * c, 6)) - 1, 0, 1);
}

gboolean
frond_flame_find_palette (GHashTable **table, int number, double hue, FrondPalette *palette)
{
  if (!*table)
    *table = read_table ();
  const char *data = g_hash_table_lookup (*table, GINT_TO_POINTER (number));
  g_autoptr (GArray) colors = data ? read_digits (data, strlen (data), 8) : NULL;
  if (!colors || colors->len == 0)
    return FALSE;
  frond_palette_set_colors (palette, (double *) colors->data, colors->len);
  for (guint i = 0; i < palette->n_colors && isfinite (hue); i++)
    turn_hue (palette->colors[i], fmod (hue, 1));
  return TRUE;
}
