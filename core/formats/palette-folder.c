#include "formats/palette-folder.h"

#include "formats/file.h"
#include "formats/presets.h"
#include "scene/palette-family.h"

char *
frond_palette_folder_get_path (void)
{
  return g_build_filename (g_get_user_data_dir (), "frond", "palettes", NULL);
}

GStrv
frond_palette_folder_list (void)
{
  g_autofree char *path = frond_palette_folder_get_path ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  g_autoptr (GSList) names = NULL;
  for (const char *name; folder && (name = g_dir_read_name (folder));)
  {
    g_autofree char *whole = g_build_filename (path, name, NULL);
    if (name[0] != '.' && g_file_test (whole, G_FILE_TEST_IS_REGULAR))
      names = g_slist_prepend (names, g_strdup (name));
  }
  names = g_slist_sort (names, (GCompareFunc) g_strcmp0);
  GStrv files = g_new0 (char *, g_slist_length (names) + 1), next = files;
  for (GSList *name = names; name; name = name->next)
    *next++ = name->data;
  return files;
}

char *
frond_palette_folder_get_name (const char *file)
{
  const char *dot = strrchr (file, '.');
  return g_utf8_make_valid (file, dot ? dot - file : -1);
}

GFile *
frond_palette_folder_find (const char *name)
{
  g_autofree char *path = frond_palette_folder_get_path ();
  g_auto (GStrv) files = frond_palette_folder_list ();
  for (char **file = files; *file; file++)
  {
    g_autofree char *own = frond_palette_folder_get_name (*file);
    if (g_ascii_strcasecmp (own, name) == 0)
      return g_file_new_build_filename (path, *file, NULL);
  }
  return NULL;
}

static gboolean
is_taken (const char *name)
{
  g_autoptr (GFile) file = frond_palette_folder_find (name);
  return file || frond_palette_find (name) >= 0;
}

/* A short file is read back as stops, so a few colours stay a few. */
static char *
write_map (const FrondPalette *palette)
{
  const guint count = CLAMP (frond_palette_count_colors (palette), 2, FROND_PALETTE_SIZE);
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < count; i++)
  {
    double color[3];
    frond_palette_look_up (palette, (i + 0.5) / count, FALSE, color);
    g_string_append_printf (text, "%ld %ld %ld\n", lround (255 * color[0]), lround (255 * color[1]),
                            lround (255 * color[2]));
  }
  return g_string_free (text, FALSE);
}

char *
frond_palette_folder_save (const char *title, const FrondPalette *palette, GError **error)
{
  g_autofree char *stem = frond_preset_name_for (title);
  g_autofree char *name = g_strdup (stem);
  for (int number = 2; is_taken (name); number++)
  {
    g_free (name);
    name = g_strdup_printf ("%s-%d", stem, number);
  }
  g_autofree char *path = frond_palette_folder_get_path ();
  g_autofree char *base = g_strconcat (name, ".map", NULL);
  g_autofree char *text = write_map (palette);
  g_autoptr (GFile) file = g_file_new_build_filename (path, base, NULL);
  /* If this fails, so does the write, with a fuller message. */
  g_mkdir_with_parents (path, 0755);
  return frond_file_write_text (file, text, error) ? g_steal_pointer (&name) : NULL;
}
