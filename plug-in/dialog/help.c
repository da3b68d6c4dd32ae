#include "dialog/help.h"

#include "dialog/launch.h"

#define RESOURCE "/org/frond/manual.html"

/* Writes the manual each time, so the file is never that of another version. */
static gboolean
unpack (const char *folder, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = g_resources_lookup_data (RESOURCE, 0, error);
  if (!bytes)
    return FALSE;
  /* If this fails, writing the file gives the reason. */
  g_mkdir_with_parents (folder, 0700);
  return g_file_set_contents_full (path, g_bytes_get_data (bytes, NULL),
                                   (gssize) g_bytes_get_size (bytes),
                                   G_FILE_SET_CONTENTS_CONSISTENT, 0644, error);
}

void
frond_help_show (FrondEditor *editor)
{
  /* A browser outside a Flatpak can see the cache, but not the folder that Frond is in. */
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "frond", NULL);
  g_autofree char *path = g_build_filename (folder, "manual.html", NULL);
  g_autofree char *name = g_filename_display_name (path);
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;
  if (!unpack (folder, path, &error))
    text = g_strdup_printf (_ ("Cannot save the manual: %s"), error->message);
  else if (!frond_launch_file (GTK_WINDOW (editor->dialog), path, &error))
    text =
        g_strdup_printf (_ ("No browser opened (%s). The manual is in %s"), error->message, name);
  if (text)
    frond_editor_say (editor, GTK_MESSAGE_WARNING, text);
}
