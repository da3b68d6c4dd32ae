#include "scene/map-order.h"

#include "scene/layers.h"
#include "scene/opaque.h"

#define MAP_PREFIX "maps."

static void
renumber_tracks (FrondTracks *tracks, const guint *places, guint count)
{
  for (guint i = 0; i < tracks->count; i++)
  {
    char *key = tracks->items[i].key, *rest = NULL;
    if (!g_str_has_prefix (key, MAP_PREFIX))
      continue;
    const guint64 map = g_ascii_strtoull (key + strlen (MAP_PREFIX), &rest, 10);
    if (map >= count || rest == key + strlen (MAP_PREFIX))
      continue;
    tracks->items[i].key = g_strdup_printf (MAP_PREFIX "%u%s", places[map], rest);
    g_free (key);
  }
}

static void
permute (FrondScene *scene, const guint *order)
{
  const guint count = scene->n_maps;
  g_autofree FrondMap *old = g_memdup2 (scene->maps, count * sizeof *old);
  g_autofree guint *places = g_new0 (guint, count);
  for (guint i = 0; i < count; i++)
  {
    FrondMap *map = &scene->maps[i];
    *map = old[order[i]];
    places[order[i]] = i;
    map->xaos = NULL;
    map->n_xaos = 0;
    for (guint next = old[order[i]].n_xaos ? count : 0; next-- > 0;)
      frond_map_set_xaos (map, next, frond_map_get_xaos (&old[order[i]], order[next]));
    g_free (old[order[i]].xaos);
  }
  renumber_tracks (&scene->tracks, places, count);
}

static guint *
list_in_order (guint count)
{
  guint *order = g_new (guint, count);
  for (guint i = 0; i < count; i++)
    order[i] = i;
  return order;
}

/* The indices of the maps that a morph pairs off: the final ones, or else the others. */
static GArray *
list_paired (const FrondScene *scene, gboolean final)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < scene->n_maps; i++)
    if (!scene->maps[i].muted && !scene->maps[i].final == !final)
      g_array_append_val (list, i);
  return list;
}

/* For each of those maps after the reordering, its place among them before. NULL if none moves. */
static GArray *
list_ranks (const FrondScene *scene, const guint *order, gboolean final)
{
  g_autoptr (GArray) paired = list_paired (scene, final);
  g_autofree guint *ranks = g_new0 (guint, scene->n_maps);
  for (guint rank = 0; rank < paired->len; rank++)
    ranks[g_array_index (paired, guint, rank)] = rank + 1;
  g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean moves = FALSE;
  for (guint i = 0; i < scene->n_maps; i++)
    if (ranks[order[i]] > 0)
    {
      g_array_append_vals (list, &(guint) { ranks[order[i]] - 1 }, 1);
      moves |= ranks[order[i]] != list->len;
    }
  return moves ? g_steal_pointer (&list) : NULL;
}

/* A morph goes round the shorter list of maps again, with no weight. This writes that out, so that
 * @end has whole rounds of @period maps, of which the first @n_moving are going to move. */
static void
complete_rounds (FrondScene *end, guint period, guint n_moving)
{
  g_autoptr (GArray) own = list_paired (end, FALSE);
  const guint count = own->len + frond_scene_count_turns (end) - 1;
  const guint wanted = (count + period - 1) / period * period;
  if ((own->len >= n_moving && count <= period)
      || frond_scene_count_maps (end) + wanted - own->len > FROND_MAX_XAOS_MAPS)
    return;
  frond_scene_add_symmetry (end, (int) end->symmetry);
  end->symmetry = 1;
  g_autoptr (GArray) all = list_paired (end, FALSE);
  for (guint i = all->len; all->len > 0 && i < wanted; i++)
  {
    const guint copy = frond_scene_duplicate_map (end, g_array_index (all, guint, i % all->len));
    end->maps[copy].weight = 0;
  }
}

static void
reorder_partners (FrondScene *end, const FrondScene *scene, const guint *order, gboolean final)
{
  g_autoptr (GArray) ranks = list_ranks (scene, order, final);
  if (!ranks)
    return;
  const guint period = final ? FROND_MAX_MAPS : ranks->len + frond_scene_count_turns (scene) - 1;
  if (!final)
    complete_rounds (end, period, ranks->len);
  g_autoptr (GArray) partners = list_paired (end, final);
  g_autofree guint *own_order = list_in_order (end->n_maps);
  for (guint first = 0; first + ranks->len <= partners->len; first += period)
    for (guint i = 0; i < ranks->len; i++)
      own_order[g_array_index (partners, guint, first + i)] =
          g_array_index (partners, guint, first + g_array_index (ranks, guint, i));
  permute (end, own_order);
}

FrondScene *
frond_scene_pick_morph_layer (FrondScene *scene)
{
  FrondScene *end = scene->morph;
  if (!end || scene->layer.index > end->n_layers || end->layer.index > end->n_layers)
    return NULL;
  if (end->layer.index != scene->layer.index)
    frond_scene_pick_layer (end, (guint) scene->layer.index);
  return end;
}

void
frond_scene_reorder_maps (FrondScene *scene, const guint *order)
{
  FrondScene *end = frond_scene_pick_morph_layer (scene);
  for (int final = 0; end && final <= 1; final++)
    reorder_partners (end, scene, order, final);
  permute (scene, order);
}

void
frond_scene_move_map (FrondScene *scene, guint from, guint to)
{
  g_autofree guint *order = list_in_order (scene->n_maps);
  for (guint i = MIN (from, to); i <= MAX (from, to); i++)
    order[i] = i == to ? from : from < to ? i + 1 : i - 1;
  frond_scene_reorder_maps (scene, order);
}
