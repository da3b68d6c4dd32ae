#include "dialog/model/preferences.h"

#define GROUP "editor"

static char *
get_path (void)
{
  return g_build_filename (g_get_user_data_dir (), "frond", "editor.ini", NULL);
}

/* Read for every use, since another editor may be open too. */
static GKeyFile *
load (void)
{
  g_autofree char *path = get_path ();
  GKeyFile *file = g_key_file_new ();
  g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL);
  return file;
}

/* The editor works as well without a memory, so a failure is not worth a message. */
static void
save (GKeyFile *file)
{
  g_autofree char *path = get_path (), *folder = g_path_get_dirname (path);
  g_mkdir_with_parents (folder, 0755);
  g_key_file_save_to_file (file, path, NULL);
}

int
frond_preference_get_number (const char *key, int otherwise)
{
  g_autoptr (GKeyFile) file = load ();
  g_autoptr (GError) error = NULL;
  const int value = g_key_file_get_integer (file, GROUP, key, &error);
  return error ? otherwise : value;
}

void
frond_preference_set_number (const char *key, int value)
{
  g_autoptr (GKeyFile) file = load ();
  g_key_file_set_integer (file, GROUP, key, value);
  save (file);
}

GStrv
frond_preference_get_list (const char *key)
{
  g_autoptr (GKeyFile) file = load ();
  GStrv words = g_key_file_get_string_list (file, GROUP, key, NULL, NULL);
  return words ? words : g_new0 (char *, 1);
}

static void
rewrite_list (const char *key, const char *word, gboolean keep, guint most)
{
  g_auto (GStrv) old = frond_preference_get_list (key);
  g_autofree const char **words = g_new (const char *, g_strv_length (old) + 1);
  gsize count = 0;
  if (keep)
    words[count++] = word;
  for (char **other = old; *other && count < most; other++)
    if (!g_str_equal (*other, word))
      words[count++] = *other;
  g_autoptr (GKeyFile) file = load ();
  g_key_file_set_string_list (file, GROUP, key, words, count);
  save (file);
}

void
frond_preference_add_word (const char *key, const char *word, guint most)
{
  rewrite_list (key, word, TRUE, most);
}

void
frond_preference_remove_word (const char *key, const char *word)
{
  rewrite_list (key, word, FALSE, G_MAXUINT);
}
