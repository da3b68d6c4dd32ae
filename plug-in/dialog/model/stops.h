/* A palette as a few colours at chosen places, joined by straight lines in sRGB. */
#pragma once

#include "scene/palette.h"

#define FROND_MAX_STOPS 48

typedef struct
{
  int place; /* a row of the palette's table */
  double color[3];
} FrondStop;

/* At least two, in rising order of place. */
typedef struct
{
  FrondStop at[FROND_MAX_STOPS];
  int count;
} FrondStops;

/* As few stops as look like @palette, and at most half of those that there is room for. */
FrondStops frond_stops_fit (const FrondPalette *palette, gboolean smooth);
void frond_stops_write (const FrondStops *stops, FrondPalette *palette);

/* Adds a stop with the colour that is there. Returns its index, or -1 if there is no room. */
int frond_stops_add (FrondStops *stops, int place);

/* Does nothing if only two are left. */
void frond_stops_remove (FrondStops *stops, int index);

/* A stop halts beside its neighbours. */
void frond_stops_move (FrondStops *stops, int index, int place);
