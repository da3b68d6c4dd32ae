#include <errno.h>

#include "base/system.h"
#include "cli.h"
#include "console.h"
#include "formats/json.h"
#include "formats/load.h"
#include "formats/palette-folder.h"
#include "formats/presets.h"

gboolean
cli_usage_error (GError **error, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
  va_end (arguments);
  return FALSE;
}

gboolean
cli_parse (GStrv *arguments, const char *operand, const GOptionEntry *entries, GError **error)
{
  g_autoptr (GOptionContext) context = g_option_context_new (operand);
  if (entries)
    g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, arguments, error))
    return FALSE;
  GStrv words = *arguments;
  if (words[1] && words[2] && g_str_equal (words[1], "--"))
  {
    g_free (words[1]);
    memmove ((void *) (words + 1), (void *) (words + 2), g_strv_length (words + 1) * sizeof *words);
  }
  guint wanted = operand ? 2 : 1;
  if (g_strv_length (words) < wanted)
    return cli_usage_error (error, _ ("%s is missing"), operand);
  if (g_strv_length (words) == wanted)
    return TRUE;
  g_autofree char *shown = frond_printable (words[wanted]);
  return cli_usage_error (error, _ ("unexpected argument \"%s\""), shown);
}

gboolean
cli_parse_count (const char *option, const char *text, guint64 min, guint64 max, guint64 *value,
                 GError **error)
{
  g_autoptr (GError) cause = NULL;
  return !text || g_ascii_string_to_unsigned (text, 10, min, max, value, &cause)
         || cli_usage_error (error, "%s: %s", option, cause->message);
}

GPtrArray *
cli_load_entries (const char *operand, GError **error)
{
  if (g_str_equal (operand, "-"))
  {
    g_autoptr (GInputStream) input = frond_system_open_standard_input (error);
    return input ? frond_load_stream (input, "stdin", error) : NULL;
  }
  g_autoptr (GFile) file = g_file_new_for_path (operand);
  if (frond_preset_exists (operand) && !g_file_test (operand, G_FILE_TEST_IS_REGULAR))
    return frond_load_preset (operand, error);
  if (g_file_query_exists (file, NULL))
    return frond_load_file (file, error);
  g_autofree char *shown = frond_printable (operand);
  frond_fail (error, FROND_ERROR_INVALID,
              _ ("%s: there is no such file or preset (see frond presets)"), shown);
  return NULL;
}

FrondScene *
cli_load_scene (const char *operand, const char *entry, GStrv settings, GError **error)
{
  g_autoptr (GPtrArray) entries = cli_load_entries (operand, error);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (FrondScene) scene =
      entries ? frond_entries_pick (entries, entry, warnings, error) : NULL;
  cli_print_warnings (warnings);
  return scene && frond_scene_apply_settings (scene, settings, error) ? g_steal_pointer (&scene)
                                                                      : NULL;
}

gboolean
cli_load_palette (const char *path, const char *entry, FrondScene *scene, GError **error)
{
  const gboolean is_name = path && !g_file_test (path, G_FILE_TEST_EXISTS);
  if (is_name && frond_palette_find (path) >= 0)
  {
    frond_scene_take_palette (scene, &(FrondPalette) { frond_palette_find (path) });
    return TRUE;
  }
  g_autoptr (GFile) file = is_name ? frond_palette_folder_find (path) : NULL;
  if (path && !file)
    file = g_file_new_for_path (path);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  gboolean loaded = !file || frond_load_palette (file, entry, scene, warnings, error);
  cli_print_warnings (warnings);
  return loaded;
}

gboolean
cli_print (const char *text, GError **error)
{
  return cli_console_write (stdout, text)
         || frond_fail (error, FROND_ERROR_INVALID, "%s", g_strerror (errno));
}

void
cli_print_warnings (GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++)
    g_printerr (_ ("frond: warning: %s\n"), (char *) warnings->pdata[i]);
}
