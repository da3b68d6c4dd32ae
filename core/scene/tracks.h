/* How a layer moves while the shutter is open. A track holds what is added to one of its numbers,
 * so the blur survives edits to that number. */
#pragma once

#include "base/error.h"

#define FROND_MAX_BLUR_STEPS 128

typedef struct
{
  char *key;       /* as scene/numbers.h names it; one that names no number does nothing */
  double *offsets; /* at even steps from the first moment to the last */
  guint n_offsets;
} FrondTrack;

/* All zero is none. No two have the same key. */
typedef struct
{
  FrondTrack *items;
  guint count;
} FrondTracks;

FrondTracks frond_tracks_copy (const FrondTracks *tracks);
void frond_tracks_clear (FrondTracks *tracks);
gboolean frond_tracks_equal (const FrondTracks *a, const FrondTracks *b);
gboolean frond_tracks_validate (const FrondTracks *tracks, GError **error);

/* Copies its arguments. No track may have @key yet. */
void frond_tracks_add (FrondTracks *tracks, const char *key, const double *offsets, guint count);
void frond_tracks_remove (FrondTracks *tracks, const char *key);

/* Drops the tracks of the map at @index, and renumbers those of later maps. */
void frond_tracks_remove_map (FrondTracks *tracks, guint index);

/* The offset at @moment, from 0 to 1. */
double frond_track_get_offset (const FrondTrack *track, double moment);
