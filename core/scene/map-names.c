#include "scene/map-names.h"

gboolean
frond_map_set_name (FrondMap *map, const char *name)
{
  g_autofree char *line = g_strstrip (frond_printable (name));
  const gboolean fits = strlen (line) < sizeof map->name;
  if (!fits)
    *g_utf8_find_prev_char (line, line + sizeof map->name) = '\0';
  g_strlcpy (map->name, g_strchomp (line), sizeof map->name);
  return fits;
}

gboolean
frond_scenes_share_names (const FrondScene *a, const FrondScene *b)
{
  for (guint i = 0; i < a->n_maps; i++)
    if (!g_str_equal (a->maps[i].name, b->maps[i].name))
      return FALSE;
  for (guint i = 0; i < a->n_layers; i++)
    if (!frond_scenes_share_names (a->layers[i], b->layers[i]))
      return FALSE;
  return !a->morph || frond_scenes_share_names (a->morph, b->morph);
}
