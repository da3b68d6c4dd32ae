#include "engines/opaque/pieces.h"

#include "scene/opaque.h"

FrondPiece
frond_piece_from_map (const FrondMap *map)
{
  const FrondPixel color = { (float) map->color[0], (float) map->color[1], (float) map->color[2],
                             1 };
  return (FrondPiece) { map, frond_map_get_affine (map), color * (float) MIN (map->opacity, 1) };
}

static void
add_sources (GArray *pieces, const FrondScene *scene)
{
  for (guint k = 0; k < frond_scene_count_turns (scene); k++)
    g_array_append_vals (
        pieces, &(FrondPiece) { NULL, frond_scene_get_turn (scene, k), { 1, 1, 1, 1 } }, 1);
}

GArray *
frond_pieces_list (const FrondSystem *system)
{
  const FrondScene *scene = system->scene;
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (FrondPiece));
  if (scene->condensation.combine == FROND_COMBINE_UNDER)
    add_sources (pieces, scene);
  for (guint i = 0; i < system->maps->len; i++)
  {
    FrondPiece piece = frond_piece_from_map (&scene->maps[system->origins[i]]);
    piece.hidden = frond_words_get (system->maps, i)->shown == 0;
    if (piece.tint[3] > 0)
      g_array_append_val (pieces, piece);
  }
  if (scene->condensation.combine == FROND_COMBINE_OVER)
    add_sources (pieces, scene);
  return pieces;
}
