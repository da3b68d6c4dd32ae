/* Bindings derived from the tables of scene fields. */
#include "dialog/widgets/bindings.h"

static guint
count_values (const FrondField *field)
{
  return field->type == FROND_FIELD_COLOR ? 3 : 1;
}

static void
load (const FrondBinding *binding, gconstpointer owner, double *values)
{
  const FrondField *field = binding->data;
  if (frond_field_count (field) == 0)
    values[0] = *frond_field_int (field, owner);
  else
    for (guint i = 0; i < count_values (field); i++)
    {
      double value = frond_field_numbers (field, owner)[binding->index + i];
      values[i] = FROND_IS_AUTO (value) ? 0 : value;
    }
}

static void
store (const FrondBinding *binding, gpointer owner, const double *values)
{
  const FrondField *field = binding->data;
  if (frond_field_count (field) == 0)
    *frond_field_int (field, owner) = (int) values[0];
  else
    memcpy (frond_field_numbers (field, owner) + binding->index, values,
            count_values (field) * sizeof *values);
}

static FrondScene
resolve (const FrondDocument *document)
{
  FrondScene scene = *document->now.scene;
  scene.view = document->view;
  scene.condensation = document->condensation;
  scene.escape = document->escape;
  return scene;
}

static void
get_scene (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  FrondScene resolved = resolve (document);
  load (binding, &resolved, values);
}

static void
set_scene (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  const FrondField *field = binding->data;
  /* A point cannot be half automatic. */
  FrondScene resolved = resolve (document);
  if (field->type == FROND_FIELD_POINT)
    memcpy (frond_field_numbers (field, document->now.scene),
            frond_field_numbers (field, &resolved), sizeof (FrondPoint));
  store (binding, document->now.scene, values);
  if (g_str_has_prefix (field->key, "view.") && FROND_IS_AUTO (field->initial[0]))
    document->now.follow = FALSE;
}

static void
get_map (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  FrondMap map = document->now.scene->maps[frond_document_get_lead (document)];
  if (FROND_IS_AUTO (map.weight))
    map.weight = frond_map_get_area_weight (&map);
  load (binding, &map, values);
}

static void
set_map (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (document, i)); i++)
  {
    store (binding, map, values);
    /* A matrix would hide the colour that was just chosen. */
    if (g_str_has_prefix (((const FrondField *) binding->data)->key, "color"))
      frond_field_reset (frond_field_find (frond_map_fields, "color_matrix"), map);
  }
}

FrondBinding
frond_bind_field (const char *key)
{
  gboolean of_map = g_str_has_prefix (key, "maps.");
  const FrondField *field = of_map ? frond_field_find (frond_map_fields, key + strlen ("maps."))
                                   : frond_field_find (frond_scene_fields, key);
  return (FrondBinding) { _ (field->label),
                          _ (field->help),
                          field->min,
                          field->max,
                          field->choices,
                          of_map ? get_map : get_scene,
                          of_map ? set_map : set_scene,
                          field };
}

static void
get_item (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = frond_field_numbers (binding->data, document->now.scene)[binding->index];
}

static void
set_item (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  frond_field_numbers (binding->data, document->now.scene)[binding->index] = values[0];
}

FrondBinding
frond_bind_item (const char *key, int index)
{
  FrondBinding binding = frond_bind_field (key);
  binding.get = get_item;
  binding.set = set_item;
  binding.index = index;
  return binding;
}

static void
get_output (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = G_STRUCT_MEMBER (guint, &document->now.output, binding->index);
}

static void
set_output (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  G_STRUCT_MEMBER (guint, &document->now.output, binding->index) = (guint) values[0];
}

FrondBinding
frond_bind_output (gsize offset, const char *label, const char *help, double min, double max)
{
  return (FrondBinding) {
    label, help, min, max, .get = get_output, .set = set_output, .index = (int) offset
  };
}
