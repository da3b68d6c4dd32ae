/* KEY.PATH=VALUE: one change to a scene, as typed on a command line or in a script. */
#include "formats/json-flame.h"
#include "formats/json.h"
#include "formats/map-settings.h"
#include "formats/palette-setting.h"
#include "formats/text.h"
#include "scene/layers.h"

static JsonNode *
numbers_node (const double *numbers, guint count)
{
  if (count == 1)
    return json_node_init_double (json_node_alloc (), numbers[0]);
  g_autoptr (JsonArray) array = json_array_new ();
  for (guint i = 0; i < count; i++)
    json_array_add_double_element (array, numbers[i]);
  return json_node_init_array (json_node_alloc (), array);
}

/* A value is JSON, or shorthand for it: 1,2 for [1, 2], #rrggbb, auto, or a bare word. */
static JsonNode *
parse_value (const char *text)
{
  double color[3];
  if (text[0] == '#' && strlen (text) == 7 && frond_text_parse_color (text + 1, color))
    return numbers_node (color, 3);

  g_auto (GStrv) words = g_strsplit (text, ",", -1);
  g_autofree double *numbers = g_new (double, g_strv_length (words));
  guint count = 0;
  while (words[count] && frond_text_parse_number (g_strstrip (words[count]), &numbers[count]))
    count++;
  if (count > 0 && !words[count])
    return numbers_node (numbers, count);

  JsonNode *node = frond_json_parse (g_str_equal (text, "auto") ? "null" : text, NULL);
  return node ? node : json_node_init_string (json_node_alloc (), text);
}

/* Splits a trailing ".N" off @key. Returns N, or -1. */
static int
take_index (char *key)
{
  char *dot = strrchr (key, '.');
  guint64 index = 0;
  if (!dot || !g_ascii_string_to_unsigned (dot + 1, 10, 0, G_MAXINT, &index, NULL))
    return -1;
  *dot = '\0';
  return (int) index;
}

static gboolean set_key (const FrondField *fields, gpointer owner, const char *path,
                         JsonNode *value, GError **error);

/* null resets the whole group; an object sets some of its members. */
static gboolean
set_group (const FrondField *fields, gpointer owner, const char *key, JsonNode *value,
           GError **error)
{
  g_autofree char *prefix = g_strconcat (key, ".", NULL);
  gboolean known = FALSE;
  for (const FrondField *field = fields; field->key; field++)
    if (g_str_has_prefix (field->key, prefix))
    {
      known = TRUE;
      if (JSON_NODE_HOLDS_NULL (value))
        frond_field_reset (field, owner);
    }
  if (!known)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("a scene has no such key"));
  if (JSON_NODE_HOLDS_NULL (value))
    return TRUE;
  if (!JSON_NODE_HOLDS_OBJECT (value))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be an object"), key);

  JsonObject *object = json_node_get_object (value);
  g_autoptr (GList) names = json_object_get_members (object);
  for (GList *name = names; name; name = name->next)
  {
    g_autofree char *path = g_strconcat (prefix, name->data, NULL);
    if (!set_key (fields, owner, path, json_object_get_member (object, name->data), error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
set_key (const FrondField *fields, gpointer owner, const char *path, JsonNode *value,
         GError **error)
{
  g_autofree char *key = g_strdup (path);
  int index = take_index (key);
  const FrondField *field = frond_field_find (fields, key);
  if (!field)
    return set_group (fields, owner, path, value, error);
  if (index < 0)
    return frond_json_read_field (value, field, owner, error);
  if ((guint) index >= frond_field_count (field))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s has no item %d"), key, index);

  FrondField item = { .key = path, .type = FROND_FIELD_NUMBER };
  item.offset = field->offset + (gsize) index * sizeof (double);
  item.initial[0] = field->initial[index];
  return frond_json_read_field (value, &item, owner, error);
}

static gboolean
set_in_map (FrondMap *map, const char *path, JsonNode *value, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (path, ".", 3);
  if (g_str_equal (path, "variations"))
    return frond_json_read_variations (value, map, "", NULL, error);
  if (g_str_equal (path, "name"))
    return frond_json_read_map_name (value, map, "", NULL, error);
  if (g_str_equal (path, "xaos"))
    return frond_json_read_xaos (value, map, error);
  if (g_str_has_prefix (path, "variations.") && parts[2])
  {
    g_autoptr (JsonNode) one = frond_json_wrap (parts[2], value);
    return frond_json_read_variation (one, parts[1], map, error);
  }
  if (g_str_has_prefix (path, "variations."))
    return frond_json_read_variation (value, parts[1], map, error);
  guint64 next = 0;
  double chance = 0;
  if (!g_str_has_prefix (path, "xaos."))
    return set_key (frond_map_fields, map, path, value, error);
  if (!g_ascii_string_to_unsigned (path + strlen ("xaos."), 10, 0, FROND_MAX_XAOS_MAPS, &next, NULL)
      || !frond_json_get_number (value, &chance))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("write xaos.N=NUMBER, where N is the map that follows"));
  frond_map_set_xaos (map, (guint) next, chance);
  return TRUE;
}

static gboolean
set_map_key (FrondScene *scene, const char *path, JsonNode *value, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (path, ".", 2);
  gboolean all = parts[0] && g_str_equal (parts[0], "*");
  guint64 index = 0;
  if (!parts[0] || !parts[1]
      || !(all || g_ascii_string_to_unsigned (parts[0], 10, 0, scene->n_maps - 1, &index, NULL)))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("write maps.N.KEY, with N from 0 to %u, or * for every map"),
                       scene->n_maps - 1);
  /* From the end, since a link inserts a map. */
  if (frond_map_setting_is_command (parts[1]))
  {
    for (guint i = scene->n_maps; i-- > 0;)
      if ((all || i == index) && !frond_map_setting_run (scene, i, parts[1], value, error))
        return FALSE;
    return TRUE;
  }
  for (guint i = 0; i < scene->n_maps; i++)
    if ((all || i == index) && !set_in_map (&scene->maps[i], parts[1], value, error))
      return FALSE;
  return TRUE;
}

/* Sets a key of what each layer has to itself, or else one of @fields. */
static gboolean
set_in_layer (FrondScene *layer, const FrondField *fields, const char *path, JsonNode *value,
              GError **error)
{
  if (frond_is_palette_setting (path))
    return frond_apply_palette_setting (layer, path, value, error);
  if (g_str_equal (path, "tracks"))
    return frond_json_read_tracks (value, &layer->tracks, error);
  if (g_str_has_prefix (path, "tracks."))
    return frond_json_read_track (value, path + strlen ("tracks."), &layer->tracks, error);
  if (g_str_has_prefix (path, "maps."))
    return set_map_key (layer, path + strlen ("maps."), value, error);
  return set_key (fields, layer, path, value, error);
}

static gboolean
set_layer_key (FrondScene *scene, const char *path, JsonNode *value, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (path, ".", 2);
  guint64 index = 0;
  if (!parts[0] || !parts[1]
      || !g_ascii_string_to_unsigned (parts[0], 10, 0, MIN (scene->n_layers, FROND_MAX_LAYERS),
                                      &index, NULL))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("write layers.N.KEY, with N from 0 to %u"),
                       scene->n_layers);
  /* The one after the last begins as a copy of the scene's own. */
  if (index == scene->n_layers)
    frond_scene_add_layer (scene, scene);
  if (scene->layers[index]->n_maps == 0)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene has no maps"));
  return set_in_layer (scene->layers[index], frond_layer_get_fields (), parts[1], value, error);
}

static gboolean
apply (FrondScene *scene, const char *setting, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (setting, "=", 2);
  if (!parts[0] || !parts[1])
    return frond_fail (error, FROND_ERROR_INVALID, _ ("write KEY=VALUE"));

  /* maps[0].color is another way to write maps.0.color. */
  g_autoptr (GString) key = g_string_new (g_strstrip (parts[0]));
  g_string_replace (key, "[", ".", 0);
  g_string_replace (key, "]", "", 0);
  g_autoptr (JsonNode) value = parse_value (g_strstrip (parts[1]));

  /* A map may be called 12, or auto. */
  if (g_str_has_suffix (key->str, ".name") && json_node_get_value_type (value) != G_TYPE_STRING
      && !g_str_equal (parts[1], "null"))
    json_node_init_string (value, parts[1]);
  if (g_str_equal (key->str, "name"))
  {
    gboolean is_string = json_node_get_value_type (value) == G_TYPE_STRING;
    frond_scene_set_name (scene, is_string ? json_node_get_string (value) : parts[1]);
    return TRUE;
  }
  if (frond_is_palette_setting (key->str) && !JSON_NODE_HOLDS_NULL (value))
    frond_scene_use_palette (scene);
  if (g_str_has_prefix (parts[0], "morph.") && !g_str_has_prefix (parts[0], "morph.morph"))
  {
    /* A morph that is not there yet begins as the scene itself. */
    if (!scene->morph)
      frond_scene_set_morph (scene, scene);
    g_assert (scene->morph);
    gboolean done = apply (scene->morph, strchr (setting, '.') + 1, error);
    frond_scene_set_morph (scene->morph, NULL);
    return done;
  }
  if (g_str_equal (key->str, "layers"))
  {
    scene->layer.index = 0;
    return frond_json_read_layers (value, scene, NULL, error);
  }
  if (g_str_has_prefix (key->str, "layers."))
    return set_layer_key (scene, key->str + strlen ("layers."), value, error);

  /* As in a file, saying anything about condensation turns it on. */
  if (g_str_has_prefix (key->str, "condensation") && !JSON_NODE_HOLDS_NULL (value)
      && scene->condensation.source == FROND_SOURCE_NONE)
    scene->condensation.source = FROND_SOURCE_DISC;
  if (!set_in_layer (scene, frond_scene_fields, key->str, value, error))
    return FALSE;
  /* A group makes the scene a tile, and holds to the end of its morph. */
  for (FrondScene *end = scene; end && g_str_equal (key->str, "wallpaper"); end = end->morph)
  {
    end->wallpaper = scene->wallpaper;
    end->seamless |= scene->wallpaper != FROND_WALLPAPER_P1;
  }
  return TRUE;
}

gboolean
frond_scene_apply_settings (FrondScene *scene, GStrv settings, GError **error)
{
  g_autoptr (FrondScene) changed = frond_scene_copy (scene);
  for (char **setting = settings; setting && *setting; setting++)
    if ((*setting)[strspn (*setting, " \t\r")] && !apply (changed, *setting, error))
    {
      g_autofree char *shown = frond_printable (*setting);
      g_prefix_error (error, _ ("setting \"%s\": "), shown);
      return FALSE;
    }
  if (!frond_scene_validate (changed, error))
    return FALSE;
  FrondScene old = *scene;
  *scene = *changed;
  *changed = old;
  return TRUE;
}

void
frond_scene_expect_picture (FrondScene *scene, GStrv settings)
{
  g_autoptr (FrondScene) changed = frond_scene_copy (scene);
  if (frond_scene_apply_settings (changed, settings, NULL) && frond_scene_steals_colors (changed))
    scene->picture = FROND_MOTIF_NONE;
  else
    frond_scene_use_picture (scene);
}
