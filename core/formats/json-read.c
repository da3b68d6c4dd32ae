#include "formats/json-tree.h"
#include "formats/json.h"

/* json-glib recurses once per level. */
#define MAX_DEPTH 32
#define MAX_VALUES 600000 /* twice the largest table of xaos, and more */

gboolean
frond_json_sniff (const char *text)
{
  text += strspn (text, " \t\n");
  if (*text == '[')
    return strstr (text, "\"frond\"") != NULL;
  /* A nameless Fractint entry begins with a brace too, but numbers follow it. */
  return *text == '{' && strspn (text + 1 + strspn (text + 1, " \t\n"), "0123456789+-.;") == 0;
}

/* Refuses what json-glib would crash on or misread: deep nesting, and integers past 64 bits. */
static gboolean
screen (const char *text, GError **error)
{
  int depth = 0, line = 1, values = 0;
  gboolean quoted = FALSE;
  for (const char *at = text; *at; at++)
  {
    line += *at == '\n';
    if (quoted && *at == '\\' && at[1])
      at++;
    else if (*at == '"')
      quoted = !quoted;
    else if (quoted)
      continue;
    else if (*at == '\'' || *at == '/' || *at == '#')
      return frond_fail (error, FROND_ERROR_INVALID,
                         _ ("line %d: JSON has no comments, and its strings need double quotes"),
                         line);
    else if (strchr (",[{", *at) && ++values > MAX_VALUES)
      return frond_fail (error, FROND_ERROR_INVALID,
                         _ ("line %d: the JSON has more than %d values"), line, MAX_VALUES);
    else if ((*at == '[' || *at == '{') && ++depth > MAX_DEPTH)
      return frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: nested more than %d deep"), line,
                         MAX_DEPTH);
    else if ((*at == ']' || *at == '}') && --depth < 0)
      return frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: this %c closes nothing"), line,
                         *at);
    else if (g_ascii_isdigit (*at))
    {
      gsize length = strspn (at, "0123456789.eE+-");
      if (length > 18 && strspn (at, "0123456789") == length)
        return frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: a number is too large"), line);
      at += length - 1;
    }
    if (depth == 0 && !quoted && (*at == ']' || *at == '}') && at[1 + strspn (at + 1, " \t\n")])
      return frond_fail (error, FROND_ERROR_INVALID,
                         _ ("line %d: the JSON ends here, but more text follows"), line);
  }
  if (depth > 0 || quoted)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("line %d: the JSON is cut off: a bracket or a quote is not closed"),
                       line);
  return TRUE;
}

JsonNode *
frond_json_parse (const char *text, GError **error)
{
  if (!screen (text, error))
    return NULL;
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GError) cause = NULL;
  if (json_parser_load_from_data (parser, text, -1, &cause) && json_parser_get_root (parser))
    return json_node_copy (json_parser_get_root (parser));

  /* json-glib writes "<data>:LINE:COLUMN: cause". */
  const char *message = cause ? cause->message : _ ("no value");
  gboolean placed = g_str_has_prefix (message, "<data>:");
  g_autofree char *shown = frond_printable (placed ? message + strlen ("<data>:") : message);
  frond_fail (error, FROND_ERROR_INVALID, placed ? _ ("bad JSON at line %s") : _ ("bad JSON: %s"),
              shown);
  return NULL;
}

static gboolean
holds (JsonNode *node, GType type)
{
  return node && JSON_NODE_HOLDS_VALUE (node) && json_node_get_value_type (node) == type;
}

const char *
frond_json_get_string (JsonNode *node)
{
  return holds (node, G_TYPE_STRING) ? json_node_get_string (node) : NULL;
}

gboolean
frond_json_get_number (JsonNode *node, double *value)
{
  if (!holds (node, G_TYPE_DOUBLE) && !holds (node, G_TYPE_INT64))
    return FALSE;
  *value = json_node_get_double (node);
  return TRUE;
}

gboolean
frond_json_get_numbers (JsonNode *node, guint count, double *values)
{
  if (!JSON_NODE_HOLDS_ARRAY (node) || json_array_get_length (json_node_get_array (node)) != count)
    return FALSE;
  for (guint i = 0; i < count; i++)
    if (!frond_json_get_number (json_array_get_element (json_node_get_array (node), i), &values[i]))
      return FALSE;
  return TRUE;
}

gboolean
frond_json_read_field (JsonNode *node, const FrondField *field, gpointer owner, GError **error)
{
  if (JSON_NODE_HOLDS_NULL (node))
  {
    frond_field_reset (field, owner);
    return TRUE;
  }
  switch (field->type)
  {
  case FROND_FIELD_CHOICE:
    if (!holds (node, G_TYPE_STRING))
      return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a string"), field->key);
    *frond_field_int (field, owner) =
        frond_choice_parse (field->choices, field->key, json_node_get_string (node), error);
    return *frond_field_int (field, owner) >= 0;
  case FROND_FIELD_SWITCH:
    if (!holds (node, G_TYPE_BOOLEAN))
      return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be true or false"), field->key);
    *frond_field_int (field, owner) = json_node_get_boolean (node);
    return TRUE;
  case FROND_FIELD_NUMBER:
    return frond_json_get_number (node, frond_field_numbers (field, owner))
           || frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a number"), field->key);
  default:
    return frond_json_get_numbers (node, frond_field_count (field),
                                   frond_field_numbers (field, owner))
           || frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a list of %u numbers"),
                          field->key, frond_field_count (field));
  }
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

  const char *const own_keys[] = { "variations", "xaos", NULL };
  FrondMap *map = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  if (read_object (&(Reader) { frond_map_fields, map, own_keys, place, warnings }, object, "",
                   error)
      && frond_json_read_variations (json_object_get_member (object, "variations"), map, place,
                                     warnings, error)
      && frond_json_read_xaos (json_object_get_member (object, "xaos"), map, error))
    return TRUE;
  g_prefix_error (error, "%s", place);
  return FALSE;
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
  if (holds (name, G_TYPE_STRING))
    frond_scene_set_name (scene, json_node_get_string (name));
  else if (name && !JSON_NODE_HOLDS_NULL (name))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a string"), "name");

  JsonNode *maps = json_object_get_member (object, "maps");
  if (!maps || !JSON_NODE_HOLDS_ARRAY (maps))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the scene needs \"maps\", a list of maps"));
  /* One map past the limit is enough for validation to refuse. */
  guint n_maps = MIN (json_array_get_length (json_node_get_array (maps)), FROND_MAX_MAPS + 1);
  for (guint i = 0; i < n_maps; i++)
    if (!read_map (json_array_get_element (json_node_get_array (maps), i), scene, warnings, error))
      return FALSE;

  JsonNode *condensation = json_object_get_member (object, "condensation");
  if (condensation && JSON_NODE_HOLDS_OBJECT (condensation))
    scene->condensation.source = FROND_SOURCE_DISC;

  if (!read_morph (json_object_get_member (object, "morph"), scene, warnings, error))
    return FALSE;

  const char *const own_keys[] = { "frond", "name", "maps", "palette", "morph", NULL };
  return frond_json_read_palette (json_object_get_member (object, "palette"), &scene->palette,
                                  error)
         && read_object (&(Reader) { frond_scene_fields, scene, own_keys, "", warnings }, object,
                         "", error);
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
