#include "scene/numbers.h"

#include "scene/subflame.h"

/* What has no say in where a point lands, or in its colour. The view moves as layer.affine. */
static const char *const unmoving[] = {
  "background", "gradient.", "quality",       "view.",   "tone.",
  "curves.",    "mixer.",    "condensation.", "escape.", "blur.",
};

static void
clear_number (gpointer data)
{
  g_free (((FrondNumber *) data)->key);
}

static gboolean
can_move (const FrondField *field)
{
  for (gsize i = 0; i < G_N_ELEMENTS (unmoving); i++)
    if (g_str_has_prefix (field->key, unmoving[i]))
      return FALSE;
  return !field->whole;
}

static void
add_fields (GArray *numbers, const char *prefix, const FrondField *fields, gpointer owner)
{
  for (const FrondField *field = fields; field->key; field++)
  {
    const guint count = can_move (field) ? frond_field_count (field) : 0;
    for (guint i = 0; i < count; i++)
    {
      FrondNumber number = { NULL, frond_field_numbers (field, owner) + i, field->min, field->max };
      if (FROND_IS_AUTO (*number.value))
        continue;
      number.key = count > 1 ? g_strdup_printf ("%s%s.%u", prefix, field->key, i)
                             : g_strconcat (prefix, field->key, NULL);
      g_array_append_val (numbers, number);
    }
  }
}

static void
add_term (GArray *numbers, const char *prefix, FrondMap *map, guint index)
{
  FrondTerm *term = &map->terms[index];
  const FrondVariation *variation = &frond_variations[term->kind];
  guint occurrence = 1;
  for (guint i = 0; i < index; i++)
    occurrence += map->terms[i].kind == term->kind;
  g_autofree char *name = occurrence > 1 ? g_strdup_printf ("%s#%u", variation->name, occurrence)
                                         : g_strdup (variation->name);
  FrondNumber number = { g_strdup_printf ("%svariations.%s.weight", prefix, name), &term->weight,
                         -FROND_FAR, FROND_FAR };
  g_array_append_val (numbers, number);
  for (int k = 0; variation->parameters[k].name; k++)
  {
    if (frond_term_names_layer (term, k))
      continue;
    number.key =
        g_strdup_printf ("%svariations.%s.%s", prefix, name, variation->parameters[k].name);
    number.value = &term->parameters[k];
    g_array_append_val (numbers, number);
  }
}

GArray *
frond_scene_list_numbers (FrondScene *scene)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (FrondNumber));
  g_array_set_clear_func (numbers, clear_number);
  add_fields (numbers, "", frond_scene_fields, scene);
  for (guint i = 0; i < scene->n_maps; i++)
  {
    g_autofree char *prefix = g_strdup_printf ("maps.%u.", i);
    add_fields (numbers, prefix, frond_map_fields, &scene->maps[i]);
    for (guint k = 0; k < scene->maps[i].n_terms; k++)
      add_term (numbers, prefix, &scene->maps[i], k);
  }
  return numbers;
}

GHashTable *
frond_numbers_index (GArray *numbers)
{
  GHashTable *index = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < numbers->len; i++)
  {
    FrondNumber *number = &g_array_index (numbers, FrondNumber, i);
    g_hash_table_insert (index, number->key, number);
  }
  return index;
}
