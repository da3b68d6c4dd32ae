/* frond styles, and the options of frond random that make a flame. */
#include "styles.h"

#include "search/explore.h"

gboolean
cli_styles (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, NULL, NULL, error))
    return FALSE;
  for (const FrondChoice *style = frond_style_choices; style->name; style++)
    g_print ("%s\n", style->name);
  return TRUE;
}

FrondScene *
cli_random_flame (guint64 seed, const char *style_name, const char *palette, const char *entry,
                  GError **error)
{
  int style = FROND_ANY_STYLE;
  if (style_name && !frond_style_find (style_name, &style, error))
    return NULL;
  g_autoptr (FrondScene) colors = frond_scene_new ();
  const int built_in = palette ? frond_palette_find (palette) : -1;
  if (built_in >= 0)
    frond_palette_set_built_in (&colors->palette, built_in);
  else if (!cli_load_palette (palette, entry, colors, error))
    return NULL;
  return frond_explore_random_flame (seed, style, palette ? &colors->palette : NULL);
}
