#include "formats/map-settings.h"

#include "scene/links.h"
#include "scene/map-order.h"
#include "search/dice.h"

#define VARIATIONS "variations."
#define DICE "dice"

gboolean
frond_map_setting_is_command (const char *path)
{
  return g_str_equal (path, "move") || g_str_equal (path, "link") || g_str_equal (path, DICE)
         || (g_str_has_prefix (path, VARIATIONS)
             && g_str_has_suffix (path + strlen (VARIATIONS), "." DICE));
}

static gboolean
get_whole (JsonNode *node, const char *key, double most, double *value, GError **error)
{
  if (!frond_json_get_number (node, value))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a number"), key);
  if (!(*value >= 0 && *value <= most))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s is %g, but must be from %g to %g"), key,
                       *value, 0.0, most);
  return *value == floor (*value)
         || frond_fail (error, FROND_ERROR_INVALID, _ ("%s is %g, but must be a whole number"), key,
                        *value);
}

/* Rolls each term that has the name in @path, or without one there, every term. */
static gboolean
roll (FrondMap *map, guint index, const char *path, JsonNode *value, GError **error)
{
  double seed = 0;
  if (!get_whole (value, DICE, G_MAXUINT32, &seed, error))
    return FALSE;
  const gboolean all = g_str_equal (path, DICE);
  g_autofree char *name =
      all ? NULL
          : g_strndup (path + strlen (VARIATIONS), strlen (path) - strlen (VARIATIONS "." DICE));
  FrondTerm wanted = { 0 };
  const gboolean known = !all && frond_term_init_by_name (&wanted, name);
  if (!all && !(known && frond_map_find_like (map, &wanted, 0)))
  {
    g_autofree char *shown = frond_printable (name);
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the map has no variation \"%s\""), shown);
  }
  /* One past the limit is for validation to refuse. */
  for (guint i = 0; i < MIN (map->n_terms, FROND_MAX_TERMS); i++)
    if (all || frond_term_is_like (&map->terms[i], &wanted))
      frond_term_roll (&map->terms[i],
                       (guint64) seed + ((guint64) (index * FROND_MAX_TERMS + i) << 32));
  return TRUE;
}

gboolean
frond_map_setting_run (FrondScene *scene, guint index, const char *path, JsonNode *value,
                       GError **error)
{
  /* Earlier settings have not been checked yet. */
  if (!frond_scene_validate (scene, error))
    return FALSE;
  if (g_str_equal (path, "link"))
  {
    int wanted = FALSE;
    const FrondField field = { .key = path, .type = FROND_FIELD_SWITCH };
    return frond_json_read_field (value, &field, &wanted, error)
           && (!wanted || frond_scene_link_map (scene, index, error));
  }
  if (!g_str_equal (path, "move"))
    return roll (&scene->maps[index], index, path, value, error);
  double place = 0;
  if (!get_whole (value, path, scene->n_maps - 1, &place, error))
    return FALSE;
  frond_scene_move_map (scene, index, (guint) place);
  return TRUE;
}
