/* frond info */
#include "cli.h"
#include "render/about.h"

gboolean
cli_info (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, NULL, NULL, error))
    return FALSE;
  g_autofree char *text = frond_about ();
  g_print ("%s", text);
  return TRUE;
}
