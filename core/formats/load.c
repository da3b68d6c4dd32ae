#include "formats/load.h"

#include "formats/file.h"
#include "formats/flame.h"
#include "formats/fractint.h"
#include "formats/ifscompose.h"
#include "formats/json.h"
#include "formats/palettes.h"
#include "formats/png.h"
#include "formats/table.h"
#include "formats/text.h"

#define MAX_MIB 32

static GPtrArray *
load_json (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  FrondScene *scene = frond_json_read (text, warnings, error);
  if (!scene)
    return NULL;
  GPtrArray *entries = frond_entries_new_single (scene, name);
  g_ptr_array_extend_and_steal (((FrondEntry *) entries->pdata[0])->warnings,
                                g_steal_pointer (&warnings));
  return entries;
}

/* Fractint's rows can stand without braces too, wrapped and with comments. */
static GPtrArray *
load_rows (const char *text, const char *name, GError **error)
{
  g_autoptr (GError) cause = NULL;
  gboolean claimed = FALSE;
  GPtrArray *tables = frond_table_read (text, name, &claimed, &cause);
  g_autoptr (GPtrArray) bare = tables || claimed ? NULL : frond_fractint_read (text, name, NULL);
  const FrondEntry *entry = bare ? bare->pdata[0] : NULL;
  /* Seven short lines could pass for one wrapped row. */
  if (tables
      || (entry && entry->scene && entry->scene->n_maps > 1
          && (strchr (text, ';') || entry->warnings->len)))
    return tables ? tables : g_steal_pointer (&bare);
  frond_fail (
      error, FROND_ERROR_INVALID,
      _ ("this is neither a scene in a format that Frond knows, nor a table of coefficients (%s)"),
      cause->message);
  return NULL;
}

static GPtrArray *
load_text (const char *bytes, gsize length, const char *name, GError **error)
{
  static const struct
  {
    gboolean (*sniff) (const char *text);
    GPtrArray *(*read) (const char *text, const char *name, GError **error);
  } formats[] = {
    { frond_json_sniff, load_json },
    { frond_flame_sniff, frond_flame_read },
    { frond_ifscompose_sniff, frond_ifscompose_read },
    { frond_gradients_sniff, frond_gradients_read },
    { frond_map_file_sniff, frond_map_file_read },
    { frond_fractint_sniff, frond_fractint_read },
  };
  if (length > (gsize) MAX_MIB << 20)
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("a scene file may be at most %d MiB"), MAX_MIB);
    return NULL;
  }
  g_autofree char *text = frond_text_decode (length ? bytes : "", length, error);
  if (!text)
    return NULL;
  if (text[strspn (text, " \t\n")] == '\0')
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("it is empty"));
    return NULL;
  }
  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (formats[i].sniff (text))
      return formats[i].read (text, name, error);
  return load_rows (text, name, error);
}

GPtrArray *
frond_load_bytes (const char *bytes, gsize length, const char *name, GError **error)
{
  if (!frond_png_sniff (bytes, length))
    return load_text (bytes, length, name, error);
  g_autofree char *carried = frond_png_get_scene (bytes, length, error);
  return carried ? load_text (carried, strlen (carried), name, error) : NULL;
}

GPtrArray *
frond_load_file (GFile *file, GError **error)
{
  /* One byte past the limit is enough to refuse. */
  g_autoptr (GBytes) bytes = frond_file_read (file, ((gsize) MAX_MIB << 20) + 1, error);
  if (!bytes)
    return NULL;
  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *shown = frond_printable (base ? base : "");
  const char *dot = strrchr (shown, '.');
  g_autofree char *stem = g_strndup (shown, dot ? (gsize) (dot - shown) : strlen (shown));

  GPtrArray *entries =
      frond_load_bytes (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), stem, error);
  if (!entries)
    g_prefix_error (error, "%s: ", shown);
  for (guint i = 0; entries && i < entries->len; i++)
    g_prefix_error (&((FrondEntry *) entries->pdata[i])->error, "%s: ", shown);
  return entries;
}

gboolean
frond_load_palette (GFile *file, const char *selector, FrondScene *scene, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_load_file (file, error);
  g_autoptr (FrondScene) source =
      entries ? frond_entries_pick (entries, selector, NULL, error) : NULL;
  if (source && source->coloring != FROND_COLORING_PALETTE)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the palette file holds a scene without a palette"));
  if (source)
    frond_scene_take_palette (scene, &source->palette);
  return source != NULL;
}
