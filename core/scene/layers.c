#include "scene/layers.h"

#include "scene/subflame.h"

#define PREFIX "layer."

static gpointer
list_fields (gpointer unused)
{
  static const char *const others[] = { "symmetry", "palette_mode", NULL };
  GArray *fields = g_array_new (TRUE, TRUE, sizeof (FrondField));
  for (const FrondField *field = frond_scene_fields; field->key; field++)
  {
    FrondField own = *field;
    if (g_str_has_prefix (field->key, PREFIX) && !g_str_equal (field->key, PREFIX "index"))
      own.key += strlen (PREFIX);
    else if (!g_strv_contains (others, field->key))
      continue;
    g_array_append_val (fields, own);
  }
  return g_array_free (fields, FALSE);
}

const FrondField *
frond_layer_get_fields (void)
{
  static GOnce once = G_ONCE_INIT;
  return g_once (&once, list_fields, NULL);
}

/* Gives @to the layer of @from, without copying what that points to. */
static void
assign_layer (FrondScene *to, const FrondScene *from)
{
  for (const FrondField *field = frond_layer_get_fields (); field->key; field++)
  {
    const guint count = frond_field_count (field);
    memcpy (G_STRUCT_MEMBER_P (to, field->offset), G_STRUCT_MEMBER_P (from, field->offset),
            count > 0 ? count * sizeof (double) : sizeof (int));
  }
  to->maps = from->maps;
  to->n_maps = from->n_maps;
  to->palette = from->palette;
  to->tracks = from->tracks;
}

static void
swap_layers (FrondScene *a, FrondScene *b)
{
  const FrondScene first = *a;
  assign_layer (a, b);
  assign_layer (b, &first);
}

static FrondScene *
copy_with_layer (const FrondScene *scene, const FrondScene *layer)
{
  FrondScene alone = *scene;
  assign_layer (&alone, layer);
  alone.layer.index = 0;
  alone.n_layers = 0;
  alone.morph = NULL;
  return frond_scene_copy (&alone);
}

FrondScene *
frond_scene_extract_layer (const FrondScene *scene, guint index)
{
  return copy_with_layer (scene, frond_scene_peek_layer (scene, index));
}

void
frond_scene_add_layer (FrondScene *scene, const FrondScene *source)
{
  g_autoptr (FrondScene) copy = copy_with_layer (source, source);
  FrondScene *layer = frond_scene_new ();
  swap_layers (layer, copy);
  scene->layers = g_renew (FrondScene *, scene->layers, scene->n_layers + 1);
  scene->layers[scene->n_layers++] = layer;
}

void
frond_scene_pick_layer (FrondScene *scene, guint index)
{
  /* One step at a time, which keeps the others in their order. */
  guint own = (guint) scene->layer.index;
  while (own < index)
    swap_layers (scene, scene->layers[own++]);
  while (own > index)
    swap_layers (scene, scene->layers[--own]);
  scene->layer.index = index;
}

static void
forget_layer (FrondScene *scene, guint index)
{
  for (guint i = 0; i < scene->n_maps; i++)
    for (guint k = 0; k < scene->maps[i].n_terms; k++)
      frond_term_forget_layer (&scene->maps[i].terms[k], index);
  for (guint i = 0; i < scene->n_layers; i++)
    forget_layer (scene->layers[i], index);
}

void
frond_scene_remove_layer (FrondScene *scene)
{
  if (scene->n_layers == 0)
    return;
  forget_layer (scene, (guint) scene->layer.index);
  const guint neighbour = MIN ((guint) scene->layer.index, scene->n_layers - 1);
  swap_layers (scene, scene->layers[neighbour]);
  frond_scene_free (scene->layers[neighbour]);
  scene->n_layers--;
  memmove (scene->layers + neighbour, scene->layers + neighbour + 1,
           (scene->n_layers - neighbour) * sizeof (FrondScene *));
  scene->layer.index = neighbour;
}
