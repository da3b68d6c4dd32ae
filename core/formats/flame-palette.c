#include "formats/flame-private.h"
#include "formats/hsv.h"
#include "formats/text.h"

/* Each colour is @stride hexadecimal digits, of which the last six count. */
static GArray *
read_digits (const char *text, gsize length, gsize stride)
{
  g_autoptr (GString) digits = g_string_new (NULL);
  for (gsize i = 0; i < length && digits->len <= stride * FROND_MAX_PALETTE; i++)
    /* A character of several bytes stands for one digit. */
    if (!g_ascii_isspace (text[i]) && (text[i] & 0xc0) != 0x80)
      g_string_append_c (digits, text[i]);
  g_autoptr (GArray) colors = g_array_new (FALSE, FALSE, 3 * sizeof (double));
  guint n_read = 0;
  for (gsize at = 0; at < digits->len; at += stride)
  {
    double color[3];
    if (at + stride > digits->len || colors->len == FROND_MAX_PALETTE)
      return NULL;
    if (frond_text_parse_color (digits->str + at + stride - 6, color))
      n_read++;
    else
      color[0] = color[1] = color[2] = NAN;
    g_array_append_vals (colors, color, 1);
  }
  return n_read > 0 || colors->len == 0 ? g_steal_pointer (&colors) : NULL;
}

static gboolean
read_one (const FrondTags *tags, FrondPalette *palette, GError **error)
{
  double index = NAN, color[3] = { NAN, NAN, NAN };
  frond_tags_get_numbers (tags, "index", &index, 1, NULL);
  frond_tags_get_numbers (tags, "rgb", color, 3, NULL);
  frond_tags_get_numbers (tags, "rgba", color, 3, NULL);
  if (isnan (index) || isnan (color[0]))
    return TRUE;
  if (index < 0 || index >= FROND_MAX_PALETTE)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("line %d: a color needs an index from 0 to %d"), tags->line,
                       FROND_MAX_PALETTE - 1);
  guint count = MAX ((guint) index + 1, FROND_PALETTE_SIZE);
  if (count > palette->n_colors)
  {
    palette->colors = g_realloc_n (palette->colors, count, sizeof *palette->colors);
    for (guint i = palette->n_colors; i < count; i++)
      palette->colors[i][0] = palette->colors[i][1] = palette->colors[i][2] = NAN;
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

guint
frond_flame_mend_palette (FrondPalette *palette)
{
  const guint count = palette->n_colors;
  double (*colors)[3] = palette->colors;
  guint first = 0, n_mended = 0;
  while (first < count && isnan (colors[first][0]))
    first++;
  /* As in flam3, the first colour is the neighbour of the last. */
  for (guint low = first, high = first + 1; first < count && high <= first + count; high++)
  {
    if (isnan (colors[high % count][0]))
      continue;
    for (guint i = low + 1; i < high; i++, n_mended++)
    {
      const double share = (double) (i - low) / (high - low);
      for (int c = 0; c < 3; c++)
        colors[i % count][c] =
            round (255 * ((1 - share) * colors[low % count][c] + share * colors[high % count][c]))
            / 255;
    }
    low = high;
  }
  return n_mended;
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
  double hsv[3];
  frond_rgb_to_hsv (color, hsv);
  hsv[0] += turns;
  frond_hsv_to_rgb (hsv, color);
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
  frond_flame_mend_palette (palette);
  for (guint i = 0; i < palette->n_colors && isfinite (hue) && fmod (hue, 1) != 0; i++)
    turn_hue (palette->colors[i], fmod (hue, 1));
  return TRUE;
}
