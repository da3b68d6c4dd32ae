#include "formats/load.h"

#include "formats/file.h"
#include "formats/formats.h"
#include "formats/json.h"
#include "formats/pasted.h"
#include "formats/png-text.h"
#include "formats/png.h"
#include "formats/table.h"
#include "formats/text.h"
#include "formats/unreadable.h"
#include "search/main-colors.h"

#define MAX_MIB 32
#define MAX_BYTES ((gsize) MAX_MIB << 20)
#define MAX_PNG_BYTES ((gsize) 1 << 30)

/* Fractint's rows can stand without braces too, wrapped and with comments. A table is given all of
 * @text, because its header can stand in a remark. */
static GPtrArray *
load_rows (const char *text, const char *trimmed, const char *name, GError **error)
{
  g_autoptr (GError) cause = NULL;
  gboolean claimed = FALSE;
  GPtrArray *tables = frond_table_read (text, name, &claimed, &cause);
  g_autoptr (GPtrArray) bare =
      tables || claimed ? NULL : frond_format_fractint.read (trimmed, name, NULL);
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
load_format (const char *text, const char *name, GError **error)
{
  if (text[strspn (text, " \t\n")] == '\0')
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("it is empty"));
    return NULL;
  }
  g_autofree char *trimmed = frond_pasted_trim (text);
  const FrondFormat *format = frond_formats_sniff (trimmed);
  return format ? format->read (trimmed, name, error) : load_rows (text, trimmed, name, error);
}

/* Of the entries that can be used. @entries may be NULL. */
static FrondTally
count_usable (const GPtrArray *entries)
{
  FrondTally tally = { 0 };
  for (guint i = 0; entries && i < entries->len; i++)
  {
    const FrondScene *scene = ((FrondEntry *) entries->pdata[i])->scene;
    if (scene)
      frond_tally_add (&tally, frond_scene_count_terms (scene), scene->palette.n_colors);
  }
  return tally;
}

/* Returns the entries of all the @blocks that hold a scene, or NULL if there are too many. Of the
 * other blocks, the longest goes to @failed. */
static GPtrArray *
load_blocks (const GPtrArray *blocks, const char *name, const char **failed, GError **error)
{
  g_autoptr (GPtrArray) all = frond_entries_new ();
  gsize longest = 0;
  for (guint i = 0; i < blocks->len; i++)
  {
    const char *block = blocks->pdata[i];
    const gsize length = strlen (block + strspn (block, " \t\n"));
    g_autoptr (GPtrArray) entries = load_format (block, name, NULL);
    if (count_usable (entries).entries > 0)
      g_ptr_array_extend_and_steal (all, g_steal_pointer (&entries));
    else if (length > longest)
    {
      longest = length;
      *failed = block;
    }
    const FrondTally tally = count_usable (all);
    if (!frond_tally_check (&tally, error))
      return NULL;
  }
  return g_steal_pointer (&all);
}

/* A message can have its scenes in blocks of code, with prose round them. */
static GPtrArray *
load_message (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) blocks = frond_pasted_find_blocks (text);
  if (blocks->len == 0)
    return load_format (text, name, error);
  const char *failed = NULL;
  g_autoptr (GPtrArray) inside = load_blocks (blocks, name, &failed, error);
  if (!inside)
    return NULL;
  /* What looked like a fence may be an ornament in a file, or part of a name. */
  g_autoptr (GPtrArray) whole = load_format (text, name, NULL);
  if (count_usable (whole).maps > count_usable (inside).maps || (whole && frond_json_sniff (text)))
    return g_steal_pointer (&whole);
  if (inside->len == 0)
    return load_format (failed ? failed : text, name, error);
  if (failed)
    frond_warn (
        ((FrondEntry *) inside->pdata[0])->warnings,
        _ ("line %d: this block of code is no scene that can be read, so it is passed over"),
        1 + (int) strspn (failed, "\n"));
  return g_steal_pointer (&inside);
}

static GPtrArray *
load_text (const char *bytes, gsize length, const char *name, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *text = NULL;
  if (length > MAX_BYTES)
    frond_fail (&cause, FROND_ERROR_INVALID, _ ("a scene file may be at most %d MiB"), MAX_MIB);
  else
    text = frond_text_decode (length ? bytes : "", length, &cause);
  g_autoptr (GPtrArray) entries = text ? load_message (text, name, &cause) : NULL;

  const gboolean usable = count_usable (entries).entries > 0;
  if (usable && !((FrondEntry *) entries->pdata[0])->is_palette)
    return g_steal_pointer (&entries);
  g_autofree char *unreadable = frond_unreadable_describe (bytes, length, text);
  if (unreadable && !usable)
  {
    frond_fail (error, FROND_ERROR_UNSUPPORTED, "%s", unreadable);
    return NULL;
  }
  /* Ultra Fractal's parameter files give their gradients, though not their fractals. */
  for (guint i = 0; unreadable && i < entries->len; i++)
    frond_warn (((FrondEntry *) entries->pdata[i])->warnings, "%s", unreadable);
  if (!entries)
    g_propagate_error (error, g_steal_pointer (&cause));
  return g_steal_pointer (&entries);
}

GPtrArray *
frond_load_bytes (const char *bytes, gsize length, const char *name, GError **error)
{
  if (!frond_png_sniff (bytes, length))
    return load_text (bytes, length, name, error);
  g_autoptr (GBytes) carried = frond_png_text_find_scene (bytes, length, MAX_BYTES, error);
  return carried
             ? load_text (g_bytes_get_data (carried, NULL), g_bytes_get_size (carried), name, error)
             : NULL;
}

/* One byte past the limit is enough to refuse a text, but a PNG's scene can follow its pixels. A
 * pipe may never end, and is not read on. */
static GBytes *
read_enough (GInputStream *stream, GError **error)
{
  g_autoptr (GBytes) bytes = frond_stream_read (stream, MAX_BYTES + 1, error);
  gsize length = 0;
  const char *data = bytes ? g_bytes_get_data (bytes, &length) : NULL;
  if (length <= MAX_BYTES || !frond_png_sniff (data, length))
    return g_steal_pointer (&bytes);
  g_autoptr (GBytes) carried = frond_png_text_find_scene (data, length, MAX_BYTES, NULL);
  if (carried || !G_IS_SEEKABLE (stream)
      || !g_seekable_seek (G_SEEKABLE (stream), 0, G_SEEK_SET, NULL, NULL))
    return g_steal_pointer (&bytes);
  return frond_stream_read (stream, MAX_PNG_BYTES, error);
}

GPtrArray *
frond_load_stream (GInputStream *stream, const char *name, GError **error)
{
  g_autoptr (GBytes) bytes = read_enough (stream, error);
  if (!bytes)
    return NULL;
  g_autofree char *shown = frond_printable (name);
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

GPtrArray *
frond_load_file (GFile *file, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autofree char *base = g_file_get_basename (file);
  return stream ? frond_load_stream (G_INPUT_STREAM (stream), base ? base : "", error) : NULL;
}

static gboolean
is_png (GFile *file)
{
  char start[8];
  gsize length = 0;
  g_autoptr (GFileInputStream) stream =
      g_file_query_file_type (file, 0, NULL) == G_FILE_TYPE_REGULAR ? g_file_read (file, NULL, NULL)
                                                                    : NULL;
  return stream
         && g_input_stream_read_all (G_INPUT_STREAM (stream), start, sizeof start, &length, NULL,
                                     NULL)
         && frond_png_sniff (start, length);
}

gboolean
frond_load_palette (GFile *file, const char *selector, FrondScene *scene, GPtrArray *warnings,
                    GError **error)
{
  const gboolean is_picture = is_png (file);
  GError **cause = is_picture ? NULL : error;
  g_autoptr (GPtrArray) entries = frond_load_file (file, cause);
  const FrondEntry *entry = entries ? frond_entries_find (entries, selector, cause) : NULL;
  if (is_picture && (!entry || entry->scene->coloring != FROND_COLORING_PALETTE))
  {
    g_autoptr (FrondImage) picture = frond_png_read (file, error);
    return picture && frond_scene_take_main_colors (scene, picture, error);
  }
  if (!entry)
    return FALSE;
  if (entry->scene->coloring != FROND_COLORING_PALETTE)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the palette file holds \"%s\", a scene without a palette; give a .ggr, "
                          ".map or .ugr file, or a flame"),
                       entry->name);
  if (entry->palette_warning)
    frond_warn (warnings, "%s", entry->palette_warning);
  frond_scene_take_palette (scene, &entry->scene->palette);
  return TRUE;
}
