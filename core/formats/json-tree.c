#include "formats/json-tree.h"

/* json-glib recurses once per level. */
#define MAX_DEPTH 32
#define MAX_VALUES 600000 /* twice the largest table of xaos, and more */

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

JsonNode *
frond_json_wrap (const char *key, JsonNode *value)
{
  g_autoptr (JsonObject) object = json_object_new ();
  json_object_set_member (object, key, json_node_copy (value));
  return json_node_init_object (json_node_alloc (), object);
}

/* A shorter list is a coarser curve. */
static gboolean
get_curve (JsonNode *node, double *curve)
{
  const guint count =
      JSON_NODE_HOLDS_ARRAY (node) ? json_array_get_length (json_node_get_array (node)) : 0;
  double given[FROND_CURVE_POINTS];
  if (count < 2 || count > FROND_CURVE_POINTS || !frond_json_get_numbers (node, count, given))
    return FALSE;
  for (guint i = 0; i < FROND_CURVE_POINTS; i++)
    curve[i] = count == FROND_CURVE_POINTS
                   ? given[i]
                   : frond_interpolate (given, count, i / (FROND_CURVE_POINTS - 1.0));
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
  case FROND_FIELD_CURVE:
    return get_curve (node, frond_field_numbers (field, owner))
           || frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a list of 2 to %d numbers"),
                          field->key, FROND_CURVE_POINTS);
  default:
    return frond_json_get_numbers (node, frond_field_count (field),
                                   frond_field_numbers (field, owner))
           || frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a list of %u numbers"),
                          field->key, frond_field_count (field));
  }
}
