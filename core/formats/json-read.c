#include "formats/json-flame.h"
#include "formats/json.h"
#include "scene/layers.h"

gboolean
frond_json_sniff (const char *text)
{
  text += strspn (text, " \t\n");
  if (*text == '[')
    return strstr (text, "\"frond\"") != NULL;
  /* A nameless Fractint entry begins with a brace too, but numbers follow it. */
  return *text == '{' && strspn (text + 1 + strspn (text + 1, " \t\n"), "0123456789+-.;") == 0;
}

static gboolean
is_group (const FrondField *fields, const char *key)
{
  gsize length = strlen (key);
  for (const FrondField *field = fields; field->key; field++)
    if (strncmp (field->key, key, length) == 0 && field->key[length] == '.')
      return TRUE;
  return FALSE;
}

typedef struct
{
  const FrondField *fields;
  gpointer owner;
  const char *const *own_keys; /* those that the caller reads itself */
  const char *place;           /* begins each warning */
  GPtrArray *warnings;
} Reader;

static gboolean
read_object (const Reader *reader, JsonObject *object, const char *prefix, GError **error)
{
  g_autoptr (GList) names = json_object_get_members (object);
  for (GList *name = names; name; name = name->next)
  {
    JsonNode *node = json_object_get_member (object, name->data);
    g_autofree char *key = g_strconcat (prefix, name->data, NULL);
    const FrondField *field = frond_field_find (reader->fields, key);
    if (field)
    {
      if (!frond_json_read_field (node, field, reader->owner, error))
        return FALSE;
    }
    else if (is_group (reader->fields, key))
    {
      g_autofree char *inner = g_strconcat (key, ".", NULL);
      if (JSON_NODE_HOLDS_NULL (node))
        continue;
      if (!JSON_NODE_HOLDS_OBJECT (node))
        return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be an object"), key);
      if (!read_object (reader, json_node_get_object (node), inner, error))
        return FALSE;
    }
    else if (!g_strv_contains (reader->own_keys, key))
    {
      g_autofree char *shown = frond_printable (key);
      frond_warn (reader->warnings, _ ("%sunknown key \"%s\" is ignored"), reader->place, shown);
    }
  }
  return TRUE;
}

static gboolean
read_map (JsonNode *node, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  g_autofree char *place = g_strdup_printf (_ ("map %u: "), scene->n_maps + 1);
  JsonObject *object = JSON_NODE_HOLDS_OBJECT (node) ? json_node_get_object (node) : NULL;
  JsonNode *affine = object ? json_object_get_member (object, "affine") : NULL;
  if (!affine || JSON_NODE_HOLDS_NULL (affine))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s\"affine\" is missing"), place);

  const char *const own_keys[] = { "name", "variations", "xaos", NULL };
  FrondMap *map = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  if (read_object (&(Reader) { frond_map_fields, map, own_keys, place, warnings }, object, "",
                   error)
      && frond_json_read_variations (json_object_get_member (object, "variations"), map, place,
                                     warnings, error)
      && frond_json_read_map_name (json_object_get_member (object, "name"), map, place, warnings,
                                   error)
      && frond_json_read_xaos (json_object_get_member (object, "xaos"), map, error))
    return TRUE;
  g_prefix_error (error, "%s", place);
  return FALSE;
}

/* With their tracks. */
static gboolean
read_maps (JsonObject *object, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  JsonNode *maps = json_object_get_member (object, "maps");
  if (!maps || !JSON_NODE_HOLDS_ARRAY (maps))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene needs \"maps\", a list of maps"));
  /* One map past the limit is enough for validation to refuse. */
  guint n_maps = MIN (json_array_get_length (json_node_get_array (maps)), FROND_MAX_MAPS + 1);
  for (guint i = 0; i < n_maps; i++)
    if (!read_map (json_array_get_element (json_node_get_array (maps), i), scene, warnings, error))
      return FALSE;
  return frond_json_read_tracks (json_object_get_member (object, "tracks"), &scene->tracks, error);
}

static gboolean
read_layer (JsonNode *node, FrondScene *layer, const char *place, GPtrArray *warnings,
            GError **error)
{
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be an object"), "layers");
  JsonObject *object = json_node_get_object (node);
  const char *const own_keys[] = { "maps", "palette", "tracks", NULL };
  return read_maps (object, layer, warnings, error)
         && frond_json_read_palette (json_object_get_member (object, "palette"), &layer->palette,
                                     error)
         && read_object (&(Reader) { frond_layer_get_fields (), layer, own_keys, place, warnings },
                         object, "", error);
}

gboolean
frond_json_read_layers (JsonNode *node, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  while (scene->n_layers > 0)
    frond_scene_free (scene->layers[--scene->n_layers]);
  if (!node || JSON_NODE_HOLDS_NULL (node))
    return TRUE;
  if (!JSON_NODE_HOLDS_ARRAY (node))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a list"), "layers");
  /* One layer, or one layer's maps, past the limit are enough for validation to refuse. */
  JsonArray *list = json_node_get_array (node);
  const guint count = MIN (json_array_get_length (list), FROND_MAX_LAYERS);
  for (guint i = 0, n_maps = 0; i < count && n_maps <= FROND_MAX_MAPS; i++)
  {
    g_autofree char *place = g_strdup_printf ("layers.%u: ", i);
    g_autoptr (FrondScene) layer = frond_scene_new ();
    if (!read_layer (json_array_get_element (list, i), layer, place, warnings, error))
    {
      g_prefix_error (error, "%s", place);
      return FALSE;
    }
    frond_scene_add_layer (scene, layer);
    n_maps += layer->n_maps;
  }
  return TRUE;
}

static gboolean
check_version (JsonNode *root, GError **error)
{
  JsonNode *node = JSON_NODE_HOLDS_OBJECT (root)
                       ? json_object_get_member (json_node_get_object (root), "frond")
                       : NULL;
  double version = 0;
  if (!frond_json_get_number (node, &version) || version < 1)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("this JSON is not a Frond scene: it needs the key \"frond\": %d"),
                       FROND_FORMAT_VERSION);
  if (version > FROND_FORMAT_VERSION)
    return frond_fail (error, FROND_ERROR_UNSUPPORTED,
                       _ ("the scene has format version %g, but this Frond reads up to %d; "
                          "it needs a newer Frond"),
                       version, FROND_FORMAT_VERSION);
  return TRUE;
}

static gboolean read_scene (JsonObject *object, FrondScene *scene, GPtrArray *warnings,
                            GError **error);

static gboolean
read_morph (JsonNode *node, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  if (!node || JSON_NODE_HOLDS_NULL (node))
    return TRUE;
  if (!JSON_NODE_HOLDS_OBJECT (node)
      || json_object_has_member (json_node_get_object (node), "morph"))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("morph must be a scene without a morph of its own"));
  scene->morph = frond_scene_new ();
  if (read_scene (json_node_get_object (node), scene->morph, warnings, error))
    return TRUE;
  g_prefix_error (error, "morph: ");
  return FALSE;
}

static gboolean
read_scene (JsonObject *object, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  JsonNode *name = json_object_get_member (object, "name");
  if (frond_json_get_string (name))
    frond_scene_set_name (scene, frond_json_get_string (name));
  else if (name && !JSON_NODE_HOLDS_NULL (name))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a string"), "name");

  if (!read_maps (object, scene, warnings, error)
      || !frond_json_read_layers (json_object_get_member (object, "layers"), scene, warnings,
                                  error))
    return FALSE;

  JsonNode *condensation = json_object_get_member (object, "condensation");
  if (condensation && JSON_NODE_HOLDS_OBJECT (condensation))
    scene->condensation.source = FROND_SOURCE_DISC;

  if (!read_morph (json_object_get_member (object, "morph"), scene, warnings, error))
    return FALSE;

  const char *const own_keys[] = { "frond", "name",   "maps",   "palette",
                                   "morph", "layers", "tracks", NULL };
  if (!frond_json_read_palette (json_object_get_member (object, "palette"), &scene->palette, error)
      || !read_object (&(Reader) { frond_scene_fields, scene, own_keys, "", warnings }, object, "",
                       error))
    return FALSE;
  if (!json_object_has_member (object, "seamless"))
    scene->seamless = scene->wallpaper != FROND_WALLPAPER_P1;
  return TRUE;
}

FrondScene *
frond_json_read (const char *text, GPtrArray *warnings, GError **error)
{
  g_autoptr (JsonNode) root = frond_json_parse (text, error);
  g_autoptr (FrondScene) scene = frond_scene_new ();
  if (!root || !check_version (root, error)
      || !read_scene (json_node_get_object (root), scene, warnings, error)
      || !frond_scene_validate (scene, error))
    return NULL;
  return g_steal_pointer (&scene);
}
