/* json-glib's generator gives every number 17 digits and a line of its own. People read and edit
 * these files, so the layout is done here: one line per map and per group. */
#include "formats/json-flame.h"
#include "formats/json.h"
#include "formats/text.h"
#include "scene/layers.h"

static void
append_value (GString *text, const FrondField *field, gconstpointer owner)
{
  guint count = frond_field_count (field);
  if (field->type == FROND_FIELD_CHOICE)
    g_string_append_printf (text, "\"%s\"", field->choices[*frond_field_int (field, owner)].name);
  else if (field->type == FROND_FIELD_SWITCH)
    g_string_append (text, *frond_field_int (field, owner) ? "true" : "false");
  for (guint i = 0; i < count; i++)
  {
    g_string_append (text, i > 0 ? ", " : count > 1 ? "[" : "");
    frond_text_append_number (text, frond_field_numbers (field, owner)[i]);
  }
  if (count > 1)
    g_string_append_c (text, ']');
}

static void
append_member (GString *text, const char *key, const FrondField *field, gconstpointer owner)
{
  g_string_append_printf (text, "\"%s\": ", key);
  append_value (text, field, owner);
}

/* Appends the group that begins at @first, unless it is all defaults. Returns the next field. */
static const FrondField *
append_group (GString *text, const char *indent, const FrondField *first, gconstpointer owner)
{
  gsize length = strcspn (first->key, ".");
  const FrondField *end = first;
  gboolean needed = FALSE;
  for (; end->key && strncmp (end->key, first->key, length + 1) == 0; end++)
    needed |= !frond_field_is_initial (end, owner);
  if (!needed)
    return end;

  g_string_append_printf (text, "%s\"%.*s\": ", indent, (int) length, first->key);
  const char *separator = "{ ";
  /* A leading choice is always spelled out: a condensation group without a source means a disc. */
  for (const FrondField *field = first; field < end; field++)
    if ((field == first && field->type == FROND_FIELD_CHOICE)
        || !frond_field_is_initial (field, owner))
    {
      g_string_append (text, separator);
      append_member (text, field->key + length + 1, field, owner);
      separator = ", ";
    }
  g_string_append (text, " }");
  return end;
}

static void
append_map (GString *text, const FrondMap *map)
{
  const FrondField *field = frond_map_fields;
  for (; !strchr (field->key, '.'); field++)
    if (field == frond_map_fields || !frond_field_is_initial (field, map))
    {
      g_string_append (text, field == frond_map_fields ? "    { " : ", ");
      append_member (text, field->key, field, map);
    }
  frond_json_append_map_name (text, map);
  while (field->key)
    field = append_group (text, ",\n      ", field, map);
  frond_json_append_variations (text, map);
  frond_json_append_xaos (text, map);
  g_string_append (text, " }");
}

static void
append_maps (GString *text, const FrondScene *scene, const char *separator)
{
  g_string_append_printf (text, "%s\n  \"maps\": [\n", separator);
  for (guint i = 0; i < scene->n_maps; i++)
  {
    append_map (text, &scene->maps[i]);
    g_string_append (text, i + 1 < scene->n_maps ? ",\n" : "\n");
  }
  g_string_append (text, "  ]");
}

static void
append_layers (GString *text, const FrondScene *scene)
{
  for (guint i = 0; i < scene->n_layers; i++)
  {
    const FrondScene *layer = scene->layers[i];
    g_autoptr (GString) own = g_string_new ("\n{");
    append_maps (own, layer, "");
    for (const FrondField *field = frond_layer_get_fields (); field->key; field++)
      if (!frond_field_is_initial (field, layer))
        append_member (g_string_append (own, ",\n  "), field->key, field, layer);
    frond_json_append_tracks (own, &layer->tracks);
    frond_json_append_palette (own, &layer->palette);
    g_string_append (own, "\n}");
    g_string_append (text, i == 0 ? ",\n  \"layers\": [" : ",");
    for (const char *c = own->str; *c; c++)
      g_string_append (g_string_append_c (text, *c), *c == '\n' ? "    " : "");
  }
  if (scene->n_layers > 0)
    g_string_append (text, "\n  ]");
}

char *
frond_json_write (const FrondScene *scene)
{
  GString *text = g_string_new ("{\n  \"frond\": " G_STRINGIFY (FROND_FORMAT_VERSION));
  if (*scene->name)
  {
    g_autoptr (JsonNode) node = json_node_init_string (json_node_alloc (), scene->name);
    g_autofree char *quoted = json_to_string (node, FALSE);
    g_string_append_printf (text, ",\n  \"name\": %s", quoted);
  }

  /* The first two, the mode and the colouring, are always written. A wallpaper is read as seamless
   * unless the file says otherwise. */
  const FrondField *field = frond_scene_fields;
  for (; !strchr (field->key, '.'); field++)
    if (field < frond_scene_fields + 2 || !frond_field_is_initial (field, scene)
        || (scene->wallpaper != FROND_WALLPAPER_P1 && g_str_equal (field->key, "seamless")))
    {
      g_string_append (text, ",\n  ");
      append_member (text, field->key, field, scene);
    }

  append_maps (text, scene, ",");

  while (field->key)
    field = append_group (text, ",\n  ", field, scene);
  frond_json_append_tracks (text, &scene->tracks);
  frond_json_append_palette (text, &scene->palette);
  append_layers (text, scene);
  if (scene->morph)
  {
    g_autofree char *morph = g_strchomp (frond_json_write (scene->morph));
    g_auto (GStrv) lines = g_strsplit (morph, "\n", -1);
    for (char **line = lines; *line; line++)
      g_string_append_printf (text, "%s%s", line == lines ? ",\n  \"morph\": " : "\n  ", *line);
  }
  g_string_append (text, "\n}\n");
  return g_string_free (text, FALSE);
}
