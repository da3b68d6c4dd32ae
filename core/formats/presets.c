#include "formats/presets.h"

#include "formats/file.h"
#include "formats/json.h"
#include "formats/load.h"
#include "frond-resources.h"

#define BUILT_IN "/org/frond/presets/"
#define EXTENSION ".frond"
#define LONGEST_NAME 60

char *
frond_preset_get_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "frond", "presets", NULL);
}

GFile *
frond_preset_get_file (const char *name)
{
  g_autofree char *folder = frond_preset_get_folder ();
  g_autofree char *base = g_strconcat (name, EXTENSION, NULL);
  return g_file_new_build_filename (folder, g_strdelimit (base, "/\\", '-'), NULL);
}

static GBytes *
find_built_in (const char *name)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);
  g_autofree char *path = g_strconcat (BUILT_IN, lower, EXTENSION, NULL);
  return g_resource_lookup_data (frond_get_resource (), path, 0, NULL);
}

GPtrArray *
frond_load_built_in (const char *name, GError **error)
{
  g_autoptr (GBytes) bytes = find_built_in (name);
  if (bytes)
  {
    GPtrArray *entries =
        frond_load_bytes (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), name, error);
    FrondEntry *entry = entries->pdata[0];
    g_autofree char *title = entry->name;
    entry->name = g_strdup (_ (title));
    return entries;
  }
  g_autofree char *shown = frond_printable (name);
  frond_fail (error, FROND_ERROR_INVALID, _ ("there is no preset \"%s\""), shown);
  return NULL;
}

GPtrArray *
frond_load_preset (const char *name, GError **error)
{
  g_autoptr (GFile) file = frond_preset_get_file (name);
  return g_file_query_exists (file, NULL) ? frond_load_file (file, error)
                                          : frond_load_built_in (name, error);
}

gboolean
frond_preset_exists (const char *name)
{
  g_autoptr (GFile) file = frond_preset_get_file (name);
  g_autoptr (GBytes) bytes = find_built_in (name);
  return bytes || g_file_query_exists (file, NULL);
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static void
add_name (GPtrArray *names, const char *file)
{
  if (g_str_has_suffix (file, EXTENSION) && g_utf8_validate (file, -1, NULL))
    g_ptr_array_add (names, g_strndup (file, strlen (file) - strlen (EXTENSION)));
}

GStrv
frond_preset_names (FrondPresetKinds kinds)
{
  GPtrArray *names = g_ptr_array_new (), *saved = g_ptr_array_new ();
  g_auto (GStrv) files = g_resource_enumerate_children (frond_get_resource (), BUILT_IN, 0, NULL);
  for (char **file = files; (kinds & FROND_PRESETS_BUILT_IN) && *file; file++)
    add_name (names, *file);

  g_autofree char *path = frond_preset_get_folder ();
  g_autoptr (GDir) folder = kinds & FROND_PRESETS_SAVED ? g_dir_open (path, 0, NULL) : NULL;
  for (const char *file; folder && (file = g_dir_read_name (folder));)
    add_name (saved, file);

  g_ptr_array_sort (names, compare_names);
  g_ptr_array_sort (saved, compare_names);
  g_ptr_array_extend_and_steal (names, saved);
  g_ptr_array_add (names, NULL);
  return (GStrv) g_ptr_array_free (names, FALSE);
}

char *
frond_preset_name_for (const char *title)
{
  GString *name = g_string_new (NULL);
  gboolean gap = FALSE;
  for (const char *at = title; *at && name->len < LONGEST_NAME; at = g_utf8_next_char (at))
  {
    gunichar c = g_utf8_get_char (at);
    if (g_unichar_isalnum (c))
      g_string_append_unichar (g_string_append (name, gap && name->len ? "-" : ""),
                               g_unichar_tolower (c));
    gap = !g_unichar_isalnum (c);
  }
  if (name->len == 0)
    g_string_append (name, "untitled");
  g_autoptr (GBytes) built_in = find_built_in (name->str);
  /* Windows keeps these names for devices, whatever their extension. */
  if (built_in || g_regex_match_simple ("^(con|prn|aux|nul|(com|lpt)[0-9])$", name->str, 0, 0))
    g_string_prepend (name, "my-");
  return g_string_free (name, FALSE);
}

gboolean
frond_preset_save (const char *name, const FrondScene *scene, GError **error)
{
  g_autofree char *folder = frond_preset_get_folder ();
  g_autofree char *text = frond_json_write (scene);
  g_autoptr (GFile) file = frond_preset_get_file (name);
  /* If this fails, so does the write, with a fuller message. */
  g_mkdir_with_parents (folder, 0755);
  return frond_file_write_text (file, text, error);
}

gboolean
frond_is_preset_name (const char *text)
{
  return strpbrk (text, " \t\n\r{},;<") == NULL;
}

void
frond_preset_supply_picture (const char *name, FrondScene *scene)
{
  g_autoptr (GBytes) bytes = name && frond_is_preset_name (name) ? find_built_in (name) : NULL;
  if (bytes && frond_scene_needs_picture (scene))
    scene->picture = FROND_MOTIF_SUNSET;
}
