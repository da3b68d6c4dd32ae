#include "scene/tracks.h"

#include "scene/map.h"

#define MAP_PREFIX "maps."

static void
clear_track (FrondTrack *track)
{
  g_free (track->key);
  g_free (track->offsets);
}

FrondTracks
frond_tracks_copy (const FrondTracks *tracks)
{
  FrondTracks copy = { 0 };
  for (guint i = 0; i < tracks->count; i++)
    frond_tracks_add (&copy, tracks->items[i].key, tracks->items[i].offsets,
                      tracks->items[i].n_offsets);
  return copy;
}

void
frond_tracks_clear (FrondTracks *tracks)
{
  for (guint i = 0; i < tracks->count; i++)
    clear_track (&tracks->items[i]);
  g_free (tracks->items);
  *tracks = (FrondTracks) { 0 };
}

gboolean
frond_tracks_equal (const FrondTracks *a, const FrondTracks *b)
{
  gboolean same = a->count == b->count;
  for (guint i = 0; same && i < a->count; i++)
  {
    const FrondTrack *first = &a->items[i], *second = &b->items[i];
    same = g_str_equal (first->key, second->key) && first->n_offsets == second->n_offsets;
    for (guint k = 0; same && k < first->n_offsets; k++)
      same = first->offsets[k] == second->offsets[k];
  }
  return same;
}

gboolean
frond_tracks_validate (const FrondTracks *tracks, GError **error)
{
  for (guint i = 0; i < tracks->count; i++)
  {
    const FrondTrack *track = &tracks->items[i];
    gboolean valid = track->n_offsets >= 1 && track->n_offsets <= FROND_MAX_BLUR_STEPS;
    for (guint k = 0; valid && k < track->n_offsets; k++)
      valid = isfinite (track->offsets[k]);
    if (valid)
      continue;
    g_autofree char *shown = frond_printable (track->key);
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the track %s must be a list of 1 to %d finite numbers"), shown,
                       FROND_MAX_BLUR_STEPS);
  }
  return TRUE;
}

void
frond_tracks_add (FrondTracks *tracks, const char *key, const double *offsets, guint count)
{
  /* The room doubles whenever the count reaches a power of two. */
  if ((tracks->count & (tracks->count - 1)) == 0)
    tracks->items = g_renew (FrondTrack, tracks->items, MAX (2 * tracks->count, 1));
  tracks->items[tracks->count++] =
      (FrondTrack) { g_strdup (key), g_memdup2 (offsets, count * sizeof *offsets), count };
}

void
frond_tracks_remove (FrondTracks *tracks, const char *key)
{
  guint kept = 0;
  for (guint i = 0; i < tracks->count; i++)
    if (g_str_equal (tracks->items[i].key, key))
      clear_track (&tracks->items[i]);
    else
      tracks->items[kept++] = tracks->items[i];
  tracks->count = kept;
}

void
frond_tracks_remove_map (FrondTracks *tracks, guint index)
{
  guint kept = 0;
  for (guint i = 0; i < tracks->count; i++)
  {
    FrondTrack track = tracks->items[i];
    char *rest = NULL;
    const gint64 map = g_str_has_prefix (track.key, MAP_PREFIX)
                           ? g_ascii_strtoll (track.key + strlen (MAP_PREFIX), &rest, 10)
                           : -1;
    if (map == index)
    {
      clear_track (&track);
      continue;
    }
    if (map > index && map <= G_MAXINT)
    {
      g_autofree char *old = track.key;
      track.key = g_strdup_printf (MAP_PREFIX "%d%s", (int) map - 1, rest);
    }
    tracks->items[kept++] = track;
  }
  tracks->count = kept;
}

double
frond_track_get_offset (const FrondTrack *track, double moment)
{
  const guint last = track->n_offsets - 1, before = MIN ((guint) (moment * last), last);
  const double share = moment * last - before;
  return (1 - share) * track->offsets[before] + share * track->offsets[MIN (before + 1, last)];
}
