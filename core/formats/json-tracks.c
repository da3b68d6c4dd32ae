/* A layer's tracks in JSON: an object with a list of offsets for each key. */
#include "formats/json-flame.h"
#include "formats/text.h"

static gboolean
add_track (JsonNode *node, const char *key, FrondTracks *tracks, GError **error)
{
  if (JSON_NODE_HOLDS_NULL (node))
    return TRUE;
  double offsets[FROND_MAX_BLUR_STEPS];
  const guint count =
      JSON_NODE_HOLDS_ARRAY (node) ? json_array_get_length (json_node_get_array (node)) : 0;
  gboolean valid = count >= 1 && count <= FROND_MAX_BLUR_STEPS;
  for (guint i = 0; valid && i < count; i++)
    valid =
        frond_json_get_number (json_array_get_element (json_node_get_array (node), i), &offsets[i]);
  if (!valid)
  {
    g_autofree char *shown = frond_printable (key);
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the track %s must be a list of 1 to %d finite numbers"), shown,
                       FROND_MAX_BLUR_STEPS);
  }
  g_autofree char *valid_key = g_utf8_make_valid (key, -1);
  frond_tracks_add (tracks, valid_key, offsets, count);
  return TRUE;
}

gboolean
frond_json_read_track (JsonNode *node, const char *key, FrondTracks *tracks, GError **error)
{
  frond_tracks_remove (tracks, key);
  return add_track (node, key, tracks, error);
}

gboolean
frond_json_read_tracks (JsonNode *node, FrondTracks *tracks, GError **error)
{
  frond_tracks_clear (tracks);
  if (!node || JSON_NODE_HOLDS_NULL (node))
    return TRUE;
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("%s must be an object"), "tracks");
  JsonObject *object = json_node_get_object (node);
  g_autoptr (GList) keys = json_object_get_members (object);
  for (GList *key = keys; key; key = key->next)
    if (!add_track (json_object_get_member (object, key->data), key->data, tracks, error))
      return FALSE;
  return TRUE;
}

void
frond_json_append_tracks (GString *text, const FrondTracks *tracks)
{
  for (guint i = 0; i < tracks->count; i++)
  {
    const FrondTrack *track = &tracks->items[i];
    g_autoptr (JsonNode) node = json_node_init_string (json_node_alloc (), track->key);
    g_autofree char *quoted = json_to_string (node, FALSE);
    g_string_append_printf (text, "%s\n    %s: [", i == 0 ? ",\n  \"tracks\": {" : ",", quoted);
    frond_text_append_numbers (text, track->offsets, track->n_offsets, ", ");
    g_string_append_c (text, ']');
  }
  if (tracks->count > 0)
    g_string_append (text, "\n  }");
}
