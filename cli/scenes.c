/* frond list, convert and presets */
#include <errno.h>
#include <stdio.h>

#include "cli.h"
#include "formats/file.h"
#include "formats/fractint.h"
#include "formats/json.h"
#include "formats/load.h"

gboolean
cli_list (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, "FILE", NULL, error))
    return FALSE;
  g_autoptr (GPtrArray) entries = cli_load_entries ((*arguments)[1], error);
  for (guint i = 0; entries && i < entries->len; i++)
  {
    const FrondEntry *entry = entries->pdata[i];
    g_print ("%s\n", entry->name);
    if (entry->error && entry->error->code != FROND_ERROR_UNSUPPORTED)
      g_printerr (_("frond: warning: entry \"%s\": %s\n"), entry->name, entry->error->message);
  }
  return entries != NULL;
}

gboolean
cli_convert (GStrv *arguments, GError **error)
{
  g_autofree char *output = NULL;
  g_autofree char *entry = NULL;
  g_auto (GStrv) settings = NULL;
  const GOptionEntry options[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, (void *) &output,
      N_("The file to write, or - to print the scene"), "OUT.frond|OUT.ifs" },
      { "entry", 0, 0, G_OPTION_ARG_STRING, (void *) &entry,
        N_("Which entry of the file, counting from 1"), "NAME|N" },
        { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, (void *) &settings,
          N_("Change the scene, as in tone.exposure=1"), "KEY.PATH=VALUE" },
          { 0 },
      };
  if (!cli_parse (arguments, "FILE", options, error))
    return FALSE;
  if (!output)
    return cli_usage_error (error, _("%s is missing"), "-o OUT.frond");
  gboolean print = g_str_equal (output, "-"), ifs = cli_has_extension (output, ".ifs");
  if (!print && !ifs && !cli_has_extension (output, ".frond"))
    return cli_usage_error (error, _("the output's name must end in .frond or .ifs"));

  g_autoptr (FrondScene) scene = cli_load_scene ((*arguments)[1], entry, settings, error);
  if (!scene)
    return FALSE;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *text = ifs ? frond_fractint_write (scene, warnings) : frond_json_write (scene);
  cli_print_warnings (warnings);
  if (print)
    return fputs (text, stdout) >= 0
           || frond_fail (error, FROND_ERROR_INVALID, "%s", g_strerror (errno));
  g_autoptr (GFile) file = g_file_new_for_path (output);
  return frond_file_write_text (file, text, error);
}

gboolean
cli_presets (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, NULL, NULL, error))
    return FALSE;
  g_auto (GStrv) names = frond_preset_names ();
  for (char **name = names; *name; name++)
    g_print ("%s\n", *name);
  return TRUE;
}
