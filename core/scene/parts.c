#include "scene/parts.h"

#include "scene/layers.h"
#include "scene/numbers.h"

#define MAX_PARTS 256
#define MAX_PART_MAPS 8192 /* in all parts together */
#define FAINTEST_MOMENT 0.01

G_STATIC_ASSERT (MAX_PARTS >= FROND_MAX_LAYERS && MAX_PART_MAPS >= FROND_MAX_MAPS);

guint
frond_scene_count_moments (const FrondScene *scene)
{
  const guint n_layers = frond_scene_count_layers (scene);
  const guint n_maps = frond_scene_count_maps (scene);
  const guint most = MIN (MAX_PARTS / n_layers, MAX_PART_MAPS / MAX (n_maps, 1));
  return CLAMP (most, 1, (guint) scene->blur.steps);
}

/* From 0 to 1. */
static double
get_moment (guint step, guint n_steps)
{
  return n_steps > 1 ? (double) step / (n_steps - 1) : 0.5;
}

static double
get_fading (const FrondBlur *blur, double moment)
{
  return MAX (1 - blur->fade * moment * moment, FAINTEST_MOMENT);
}

static void
add_part (GPtrArray *parts, const FrondScene *layer, double fading, double share)
{
  FrondScene *part = frond_scene_copy (layer);
  part->layer.weight *= fading;
  part->layer.density *= share;
  g_ptr_array_add (parts, part);
}

/* One part stands for all moments of a layer that does not move. */
static void
add_still (GPtrArray *parts, const FrondScene *layer)
{
  const guint n_steps = (guint) layer->blur.steps;
  double sum = 0;
  for (guint step = 0; step < n_steps; step++)
    sum += get_fading (&layer->blur, get_moment (step, n_steps));
  add_part (parts, layer, sum / n_steps, 1);
}

static void
add_moments (GPtrArray *parts, const FrondScene *layer, const FrondTracks *tracks, guint n_steps)
{
  g_autoptr (FrondScene) moved = frond_scene_copy (layer);
  g_autoptr (GArray) numbers = frond_scene_list_numbers (moved);
  g_autoptr (GHashTable) index = frond_numbers_index (numbers);
  g_autofree const FrondNumber **targets = g_new (const FrondNumber *, tracks->count);
  g_autofree double *origins = g_new (double, tracks->count);
  for (guint i = 0; i < tracks->count; i++)
  {
    targets[i] = g_hash_table_lookup (index, tracks->items[i].key);
    origins[i] = targets[i] ? *targets[i]->value : 0;
  }
  for (guint step = 0; step < n_steps; step++)
  {
    const double moment = get_moment (step, n_steps);
    for (guint i = 0; i < tracks->count; i++)
    {
      if (!targets[i])
        continue;
      const double offset = frond_track_get_offset (&tracks->items[i], moment);
      *targets[i]->value =
          CLAMP (origins[i] + layer->blur.amount * offset, targets[i]->min, targets[i]->max);
    }
    /* A moment at which no map has a weight, for one, shows nothing. */
    if (frond_scene_validate (moved, NULL))
      add_part (parts, moved, get_fading (&layer->blur, moment), 1.0 / n_steps);
  }
}

GPtrArray *
frond_scene_list_parts (const FrondScene *scene)
{
  GPtrArray *parts = g_ptr_array_new_with_free_func ((GDestroyNotify) frond_scene_free);
  const guint n_steps = frond_scene_count_moments (scene);
  for (guint i = 0; i < frond_scene_count_layers (scene); i++)
  {
    const FrondScene *held = frond_scene_peek_layer (scene, i);
    if (!frond_layer_is_shown (&held->layer))
      continue;
    g_autoptr (FrondScene) layer = frond_scene_extract_layer (scene, i);
    frond_tracks_clear (&layer->tracks);
    const guint before = parts->len;
    if (held->tracks.count > 0 && scene->blur.amount != 0)
      add_moments (parts, layer, &held->tracks, n_steps);
    if (parts->len == before)
      add_still (parts, layer);
  }
  return parts;
}

GPtrArray *
frond_scene_list_subflames (const FrondScene *scene)
{
  guint64 used = 0;
  for (guint i = 0; i < frond_scene_count_layers (scene); i++)
    used |= frond_scene_find_subflames (frond_scene_peek_layer (scene, i));
  if (used == 0)
    return NULL;
  GPtrArray *layers = g_ptr_array_new_with_free_func ((GDestroyNotify) frond_scene_free);
  for (guint i = 0; i < frond_scene_count_layers (scene); i++)
  {
    FrondScene *layer = frond_scene_extract_layer (scene, i);
    layer->layer = (FrondLayer) { .weight = 1, .density = 1, .affine = FROND_AFFINE_IDENTITY };
    layer->blur = (FrondBlur) { .steps = 1 };
    layer->coloring = FROND_COLORING_PALETTE;
    g_ptr_array_add (layers, layer);
  }
  return layers;
}
