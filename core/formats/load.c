#include "formats/load.h"

#include "formats/file.h"
#include "formats/flame.h"
#include "formats/fractint.h"
#include "formats/json.h"
#include "formats/png.h"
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

GPtrArray *
frond_load_bytes (const char *bytes, gsize length, const char *name, GError **error)
{
  if (frond_png_sniff (bytes, length))
  {
    g_autofree char *carried = frond_png_get_scene (bytes, length, error);
    return carried ? load_json (carried, name, error) : NULL;
  }
  if (length > (gsize) MAX_MIB << 20)
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("a scene file may be at most %d MiB"), MAX_MIB);
    return NULL;
  }
  g_autofree char *text = frond_text_decode (length ? bytes : "", length, error);
  if (!text)
    return NULL;
  const char *start = text + strspn (text, " \t\n");
  if (*start == '\0')
    frond_fail (error, FROND_ERROR_INVALID, _ ("it is empty"));
  else if (frond_json_sniff (text))
    return load_json (text, name, error);
  else if (frond_flame_sniff (text))
    return frond_flame_read (text, name, error);
  else
    return frond_fractint_read (text, name, error);
  return NULL;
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
