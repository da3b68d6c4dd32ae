#include "dialog/model/edits.h"

#include "scene/links.h"
#include "scene/map-order.h"
#include "search/random.h"

#define NEW_MAP_SCALE 0.4
#define ORBIT_DEGREES 0.4 /* for a pixel */

FrondAffine
frond_affine_about (FrondAffine change, FrondPoint pivot)
{
  FrondPoint moved = frond_affine_apply (change, pivot);
  return frond_affine_compose (frond_affine_shift (pivot.x - moved.x, pivot.y - moved.y), change);
}

FrondPoint
frond_edit_get_middle (const FrondDocument *document)
{
  FrondPoint sum = { 0, 0 };
  guint count = document->now.selection->len;
  for (guint i = 0; i < count; i++)
  {
    FrondPoint center = frond_affine_apply (
        *frond_document_get_affine (document, frond_document_get_selected (document, i)),
        frond_box_center (document->now.base));
    sum = (FrondPoint) { sum.x + center.x / count, sum.y + center.y / count };
  }
  return sum;
}

static void
transform (FrondDocument *document, FrondAffine change, gconstpointer key)
{
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (document, i)); i++)
  {
    FrondAffine *affine = frond_document_get_affine (document, map);
    *affine = frond_affine_compose (change, *affine);
  }
  frond_document_commit (document, key);
}

void
frond_edit_turn (FrondDocument *document, FrondAffine change)
{
  transform (document, frond_affine_about (change, frond_edit_get_middle (document)), NULL);
}

void
frond_edit_nudge (FrondDocument *document, FrondAffine change)
{
  transform (document, change, "nudge");
}

/* Where the others' weights were set by hand, one by area could be far too small to show. */
static double
choose_weight (const FrondScene *scene, double area)
{
  double weights = 0, areas = 0;
  gboolean by_hand = FALSE;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    by_hand |= !FROND_IS_AUTO (scene->maps[i].weight);
    weights += frond_map_get_weight (&scene->maps[i]);
    areas += frond_map_get_area_weight (&scene->maps[i]);
  }
  return by_hand && weights > 0 ? area * weights / areas : FROND_AUTO;
}

void
frond_edit_add (FrondDocument *document, FrondPoint center)
{
  FrondScene *scene = document->now.scene;
  if (scene->n_maps >= FROND_MAX_MAPS)
    return;
  FrondPoint middle = frond_box_center (document->now.base);
  double weight = choose_weight (scene, NEW_MAP_SCALE * NEW_MAP_SCALE);
  FrondMap *map = frond_scene_add_unlinked_map (
      scene, frond_affine_compose (frond_affine_place (center, NEW_MAP_SCALE, NEW_MAP_SCALE, 0),
                                   frond_affine_shift (-middle.x, -middle.y)));
  map->weight = weight;
  /* When colours are weights, a new colour would also change the others' shares, and it would
   * dye opaque copies. */
  if (scene->coloring == FROND_COLORING_WEIGHTS || frond_scene_is_opaque (scene))
    memcpy (map->color, scene->maps[frond_document_get_lead (document)].color, sizeof map->color);
  else
    frond_color_from_hue (0.382 * scene->n_maps, 0.85, map->color);
  if (scene->coloring == FROND_COLORING_PALETTE)
    map->color_index = round (100 * fmod (0.618 * scene->n_maps, 1)) / 100;
  frond_document_select (document, scene->n_maps - 1, FALSE);
  frond_document_commit (document, NULL);
}

void
frond_edit_duplicate (FrondDocument *document, FrondPoint offset)
{
  FrondScene *scene = document->now.scene;
  GArray *selection = document->now.selection;
  if (scene->n_maps + selection->len > FROND_MAX_MAPS)
    return;
  for (guint i = 0; i < selection->len; i++)
    g_array_index (selection, guint, i) =
        frond_scene_duplicate_map (scene, g_array_index (selection, guint, i));
  transform (document, frond_affine_shift (offset.x, offset.y), NULL);
}

void
frond_edit_delete (FrondDocument *document)
{
  FrondScene *scene = document->now.scene;
  if (document->now.selection->len >= scene->n_maps)
    return;
  guint first = 0;
  for (guint i = scene->n_maps; i-- > 0;)
    if (frond_document_is_selected (document, i))
    {
      frond_scene_unlink_map (scene, i);
      frond_scene_remove_map (scene, i);
      first = i;
    }
  frond_document_select (document, MIN (first, scene->n_maps - 1), FALSE);
  frond_document_commit (document, NULL);
}

void
frond_edit_reorder (FrondDocument *document, guint before)
{
  const guint count = document->now.scene->n_maps;
  g_autofree guint *order = g_new (guint, count), *places = g_new (guint, count);
  /* First the others that come earlier, then the selection, and then the rest. */
  guint placed = 0;
  for (int group = 0; group < 3; group++)
    for (guint i = 0; i < count; i++)
      if (group == (frond_document_is_selected (document, i) ? 1 : i < before ? 0 : 2))
      {
        places[i] = placed;
        order[placed++] = i;
      }
  frond_scene_reorder_maps (document->now.scene, order);
  GArray *selection = document->now.selection;
  for (guint i = 0; i < selection->len; i++)
    g_array_index (selection, guint, i) = places[g_array_index (selection, guint, i)];
  frond_document_commit (document, NULL);
}

void
frond_edit_shift (FrondDocument *document, gboolean up)
{
  guint first = G_MAXUINT, last = 0;
  for (guint i = 0; i < document->now.selection->len; i++)
  {
    first = MIN (first, g_array_index (document->now.selection, guint, i));
    last = MAX (last, g_array_index (document->now.selection, guint, i));
  }
  frond_edit_reorder (document, up ? MAX (first, 1) - 1 : last + 2);
}

gboolean
frond_edit_link (FrondDocument *document, GError **error)
{
  const guint lead = frond_document_get_lead (document);
  if (!frond_scene_link_map (document->now.scene, lead, error))
    return FALSE;
  frond_document_select (document, lead + 1, FALSE);
  frond_document_commit (document, NULL);
  return TRUE;
}

void
frond_edit_orbit (FrondDocument *document, FrondPoint shift)
{
  FrondScene *scene = document->now.scene;
  double sign = scene->view.flip ? 1 : -1;
  frond_document_pin (document);
  scene->camera.yaw = remainder (scene->camera.yaw + sign * ORBIT_DEGREES * shift.x, 360);
  scene->camera.pitch = remainder (scene->camera.pitch - sign * ORBIT_DEGREES * shift.y, 360);
  frond_document_commit (document, NULL);
}

void
frond_edit_place (FrondDocument *document, const FrondView *view, FrondAffine change)
{
  FrondView *placed = &document->now.scene->view;
  double scale = frond_affine_stretch (change);
  if (!(view->width / scale > 1e-11 && view->width / scale < 1e11))
    return;
  placed->center = frond_affine_apply (frond_affine_invert (change), view->center);
  placed->width = view->width / scale;
  if (!FROND_IS_AUTO (placed->height))
    placed->height = view->height / scale;
  placed->rotation = remainder (
      view->rotation - FROND_DEGREES (atan2 (view->flip ? -change.c : change.c, change.a)), 360);
  document->now.follow = FALSE;
}
