/* frond info */
#include "cli.h"
#include "formats/presets.h"
#include "render/about.h"

gboolean
cli_info (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, NULL, NULL, error))
    return FALSE;
  g_autofree char *preset_folder = frond_preset_get_folder ();
  g_autofree char *text = frond_about (preset_folder);
  g_print ("%s", text);
  return TRUE;
}
