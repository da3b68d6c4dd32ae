#include "formats/json-flame.h"

#include "formats/text.h"
#include "scene/map-names.h"

#define COLORS_PER_LINE 8
#define SWING "swing."

static gboolean
is_absent (JsonNode *node)
{
  return !node || JSON_NODE_HOLDS_NULL (node);
}

/* A name may end in #2, #3 and so on, for the terms that are like an earlier one. */
static gboolean
parse_name (const char *name, FrondTerm *term, guint *rank)
{
  g_autofree char *plain = g_strndup (name, strcspn (name, "#"));
  guint64 number = 1;
  const gboolean valid =
      !strchr (name, '#')
      || g_ascii_string_to_unsigned (strchr (name, '#') + 1, 10, 1, FROND_MAX_TERMS, &number, NULL);
  *rank = (guint) number - 1;
  return valid && frond_term_init_by_name (term, plain);
}

static gboolean
read_combining (JsonNode *node, FrondTerm *term, GError **error)
{
  static const FrondChoice choices[] = { { "add" }, { "replace" }, { 0 } };
  const int choice = frond_choice_parse (choices, "combine", frond_json_get_string (node), error);
  frond_term_set_replaces (term, choice == 1);
  return choice >= 0;
}

static gboolean
read_member (JsonNode *node, const char *key, FrondTerm *term, const char *variation,
             GError **error)
{
  if (g_str_equal (key, "combine") && frond_json_get_string (node))
    return read_combining (node, term, error);
  g_autofree char *shown = frond_printable (key);
  const gboolean is_swing = g_str_has_prefix (key, SWING);
  const char *name = is_swing ? key + strlen (SWING) : key;
  const gboolean is_weight = g_str_equal (name, "weight");
  const int index = is_weight ? -1 : frond_variation_find_parameter (term->kind, name);
  if (index < 0 && !is_weight)
    return frond_fail (error, FROND_ERROR_UNSUPPORTED,
                       _ ("the variation %s has no parameter \"%s\""), variation, shown);
  double value = 0;
  if (!frond_json_get_number (node, &value))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a number"), shown);
  if (is_swing)
    return frond_term_set_swing (term, index, value)
           || frond_fail (error, FROND_ERROR_INVALID, _ ("at most %d numbers of %s can swing"),
                          FROND_MAX_SWINGS, variation);
  *(is_weight ? &term->weight : &term->parameters[index]) = value;
  return TRUE;
}

gboolean
frond_json_read_variation (JsonNode *node, const char *name, FrondMap *map, GError **error)
{
  g_autofree char *shown = frond_printable (name);
  FrondTerm wanted;
  guint rank = 0;
  if (!parse_name (name, &wanted, &rank))
    return frond_fail (error, FROND_ERROR_UNSUPPORTED, _ ("Frond has no variation \"%s\""), shown);
  FrondTerm *term = frond_map_find_like (map, &wanted, rank);
  if (is_absent (node))
  {
    frond_map_remove_term (map, term);
    return TRUE;
  }
  if (!term && rank > 0 && !frond_map_find_like (map, &wanted, rank - 1))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must come after number %u of its kind"),
                       shown, rank);
  /* One too many is for the map's validation to refuse. */
  if (!term && map->n_terms > FROND_MAX_TERMS)
    return frond_map_validate (map, error);
  if (!term)
    term = frond_map_append_term (map, wanted);
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return frond_json_get_number (node, &term->weight)
           || frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be an object"), shown);

  JsonObject *object = json_node_get_object (node);
  g_autoptr (GList) keys = json_object_get_members (object);
  for (GList *key = keys; key; key = key->next)
    if (!read_member (json_object_get_member (object, key->data), key->data, term, shown, error))
      return FALSE;
  return TRUE;
}

/* One member at a time, so that an unknown one hides none after it. */
static gboolean
read_leniently (JsonNode *node, const char *name, FrondMap *map, const char *place,
                GPtrArray *warnings, GError **error)
{
  gboolean split = warnings && JSON_NODE_HOLDS_OBJECT (node)
                   && parse_name (name, &(FrondTerm) { 0 }, &(guint) { 0 })
                   && json_object_get_size (json_node_get_object (node)) > 1;
  if (split)
  {
    g_autoptr (GList) keys = json_object_get_members (json_node_get_object (node));
    for (GList *key = keys; key; key = key->next)
    {
      g_autoptr (JsonNode) one = frond_json_wrap (
          key->data, json_object_get_member (json_node_get_object (node), key->data));
      if (!read_leniently (one, name, map, place, warnings, error))
        return FALSE;
    }
    return TRUE;
  }
  g_autoptr (GError) cause = NULL;
  if (frond_json_read_variation (node, name, map, &cause))
    return TRUE;
  if (!warnings || cause->code != FROND_ERROR_UNSUPPORTED)
    return frond_fail (error, cause->code, "%s", cause->message);
  frond_warn (warnings, _ ("%s%s, so it is left out"), place, cause->message);
  return TRUE;
}

gboolean
frond_json_read_variations (JsonNode *node, FrondMap *map, const char *place, GPtrArray *warnings,
                            GError **error)
{
  map->n_terms = 0;
  if (is_absent (node))
    return frond_map_ensure_term (map, FROND_VARIATION_LINEAR) != NULL;
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be an object"), "variations");
  g_autoptr (GList) names = json_object_get_members (json_node_get_object (node));
  for (GList *name = names; name; name = name->next)
    if (!read_leniently (json_object_get_member (json_node_get_object (node), name->data),
                         name->data, map, place, warnings, error))
      return FALSE;
  return TRUE;
}

gboolean
frond_json_read_xaos (JsonNode *node, FrondMap *map, GError **error)
{
  map->n_xaos = !is_absent (node) && JSON_NODE_HOLDS_ARRAY (node)
                    ? json_array_get_length (json_node_get_array (node))
                    : 0;
  map->xaos = g_renew (double, map->xaos, map->n_xaos);
  return is_absent (node) || frond_json_get_numbers (node, map->n_xaos, map->xaos)
         || frond_fail (error, FROND_ERROR_INVALID, _ ("xaos must be a list of numbers"));
}

gboolean
frond_json_read_map_name (JsonNode *node, FrondMap *map, const char *place, GPtrArray *warnings,
                          GError **error)
{
  const char *name = is_absent (node) ? "" : frond_json_get_string (node);
  if (!name)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be a string"), "name");
  if (frond_map_set_name (map, name))
    return TRUE;
  g_autofree char *cause =
      g_strdup_printf (_ ("a map's name may have at most %d bytes"), FROND_MAP_NAME_SIZE - 1);
  frond_warn (warnings, _ ("%s%s, so it is cut short"), place, cause);
  return warnings || frond_fail (error, FROND_ERROR_INVALID, "%s", cause);
}

static gboolean
read_color (JsonNode *node, double color[3])
{
  const char *text = frond_json_get_string (node);
  if (text)
    return text[0] == '#' && strlen (text) == 7 && frond_text_parse_color (text + 1, color);
  return frond_json_get_numbers (node, 3, color) && MIN (MIN (color[0], color[1]), color[2]) >= 0
         && MAX (MAX (color[0], color[1]), color[2]) <= 1;
}

static gboolean
read_name (const char *name, FrondPalette *palette, GError **error)
{
  int built_in = frond_palette_find (name);
  g_autofree char *shown = frond_printable (name);
  if (built_in < 0)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("there is no palette \"%s\""), shown);
  frond_palette_set_built_in (palette, built_in);
  return TRUE;
}

gboolean
frond_json_read_palette (JsonNode *node, FrondPalette *palette, GError **error)
{
  if (is_absent (node) || frond_json_get_string (node))
    return read_name (is_absent (node) ? frond_palette_get_name (0) : frond_json_get_string (node),
                      palette, error);
  guint count =
      JSON_NODE_HOLDS_ARRAY (node) ? json_array_get_length (json_node_get_array (node)) : 0;
  if (count < 1 || count > FROND_MAX_PALETTE)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("palette must be a name, or a list of 1 to %d colors"),
                       FROND_MAX_PALETTE);
  g_autofree double *colors = g_new (double, 3 * (gsize) count);
  for (gsize i = 0; i < count; i++)
    if (!read_color (json_array_get_element (json_node_get_array (node), (guint) i),
                     colors + 3 * i))
      return frond_fail (
          error, FROND_ERROR_INVALID,
          _ ("color %u of the palette is neither \"#rrggbb\" nor three numbers from 0 to 1"),
          (guint) i + 1);
  frond_palette_set_colors (palette, colors, count);
  return TRUE;
}

/* At @index -1 it is the weight. */
static void
append_number (GString *text, const char *prefix, const FrondVariation *variation, int index,
               double value)
{
  const char *name = index < 0 ? "weight" : variation->parameters[index].name;
  /* auger has a parameter called weight, which needs its full name. */
  const gboolean clash = index >= 0 && g_str_equal (name, "weight");
  g_string_append_printf (text, ", \"%s%s%s%s\": ", prefix, clash ? variation->name : "",
                          clash ? "_" : "", name);
  frond_text_append_number (text, value);
}

void
frond_json_append_map_name (GString *text, const FrondMap *map)
{
  if (!*map->name)
    return;
  g_autoptr (JsonNode) node = json_node_init_string (json_node_alloc (), map->name);
  g_autofree char *quoted = json_to_string (node, FALSE);
  g_string_append_printf (text, ", \"name\": %s", quoted);
}

void
frond_json_append_variations (GString *text, const FrondMap *map)
{
  if (map->n_terms == 1 && frond_map_find_term (map, FROND_VARIATION_LINEAR)
      && map->terms->weight == 1 && map->terms->n_swings == 0)
    return;
  g_string_append (text, ",\n      \"variations\": {");
  for (guint i = 0; i < map->n_terms; i++)
  {
    const FrondVariation *variation = &frond_variations[map->terms[i].kind];
    g_autofree char *name = frond_term_get_name (&map->terms[i]);
    g_string_append_printf (text, "%s \"%s", i ? "," : "", name);
    const guint rank = frond_map_get_rank (map, &map->terms[i]);
    if (rank > 0)
      g_string_append_printf (text, "#%u", rank + 1);
    frond_text_append_number (g_string_append (text, "\": { \"weight\": "), map->terms[i].weight);
    if (map->terms[i].combining != FROND_COMBINING_OWN)
      g_string_append_printf (text, ", \"combine\": \"%s\"",
                              frond_term_replaces (&map->terms[i]) ? "replace" : "add");
    for (int k = 0; variation->parameters[k].name; k++)
      append_number (text, "", variation, k, map->terms[i].parameters[k]);
    for (int k = 0; k < map->terms[i].n_swings; k++)
      append_number (text, SWING, variation, map->terms[i].swings[k].parameter,
                     map->terms[i].swings[k].amount);
    g_string_append (text, " }");
  }
  g_string_append (text, " }");
}

static void
append_list (GString *text, const double *values, guint count)
{
  g_string_append_c (text, '[');
  frond_text_append_numbers (text, values, count, ", ");
  g_string_append_c (text, ']');
}

void
frond_json_append_xaos (GString *text, const FrondMap *map)
{
  if (frond_map_has_xaos (map))
    append_list (g_string_append (text, ", \"xaos\": "), map->xaos, map->n_xaos);
}

void
frond_json_append_palette (GString *text, const FrondPalette *palette)
{
  if (palette->built_in > 0)
    g_string_append_printf (text, ",\n  \"palette\": \"%s\"",
                            frond_palette_get_name (palette->built_in));
  for (guint i = 0; i < palette->n_colors; i++)
  {
    g_string_append (text, i == 0                ? ",\n  \"palette\": [\n    "
                           : i % COLORS_PER_LINE ? ", "
                                                 : ",\n    ");
    guint packed = 0;
    gboolean exact = TRUE;
    for (int c = 0; c < 3; c++)
    {
      double level = round (255 * palette->colors[i][c]);
      exact &= level / 255 == palette->colors[i][c];
      packed = packed << 8 | (guint) level;
    }
    if (exact)
      g_string_append_printf (text, "\"#%06x\"", packed);
    else
      append_list (text, palette->colors[i], 3);
  }
  if (palette->n_colors)
    g_string_append (text, "\n  ]");
}
