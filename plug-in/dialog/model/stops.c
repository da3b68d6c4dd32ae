#include "dialog/model/stops.h"

#include <string.h>

#include "base/oklab.h"
#include "scene/palette-adjust.h"

#define LAST (FROND_PALETTE_SIZE - 1)
#define TOLERANCE 0.015 /* in OKLab, where 0.02 can just be seen */

/* The index of the first stop at or after @place, or the count. */
static int
find_next (const FrondStops *stops, int place)
{
  int next = 0;
  while (next < stops->count && stops->at[next].place < place)
    next++;
  return next;
}

static void
look_up (const FrondStops *stops, int place, double color[3])
{
  const int next = find_next (stops, place), high = CLAMP (next, 1, stops->count - 1);
  const FrondStop *from = &stops->at[high - 1], *to = &stops->at[high];
  const double share = CLAMP ((double) (place - from->place) / (to->place - from->place), 0, 1);
  for (int c = 0; c < 3; c++)
    color[c] = from->color[c] + share * (to->color[c] - from->color[c]);
}

int
frond_stops_add (FrondStops *stops, int place)
{
  FrondStop stop = { CLAMP (place, 0, LAST) };
  const int index = find_next (stops, stop.place);
  if (stops->count == FROND_MAX_STOPS
      || (index < stops->count && stops->at[index].place == stop.place))
    return -1;
  look_up (stops, stop.place, stop.color);
  memmove (stops->at + index + 1, stops->at + index,
           (gsize) (stops->count++ - index) * sizeof stop);
  stops->at[index] = stop;
  return index;
}

void
frond_stops_remove (FrondStops *stops, int index)
{
  if (stops->count > 2)
    memmove (stops->at + index, stops->at + index + 1,
             (gsize) (--stops->count - index) * sizeof *stops->at);
}

void
frond_stops_move (FrondStops *stops, int index, int place)
{
  const int low = index > 0 ? stops->at[index - 1].place + 1 : 0,
            high = index < stops->count - 1 ? stops->at[index + 1].place - 1 : LAST;
  stops->at[index].place = CLAMP (place, low, high);
}

/* The place from @first to @last where @stops look least like @wanted, in OKLab; or -1 if they are
 * alike all the way. */
static int
find_worst (const FrondStops *stops, double wanted[FROND_PALETTE_SIZE][3], int first, int last)
{
  int worst = -1;
  double most = TOLERANCE;
  for (int place = first; place <= last; place++)
  {
    double color[3], lab[3];
    look_up (stops, place, color);
    frond_oklab_from_srgb (color, lab);
    const double distance = frond_oklab_distance (lab, wanted[place]);
    worst = distance > most ? place : worst;
    most = MAX (most, distance);
  }
  return worst;
}

FrondStops
frond_stops_fit (const FrondPalette *palette, gboolean smooth)
{
  double table[FROND_PALETTE_SIZE][3], wanted[FROND_PALETTE_SIZE][3];
  frond_palette_tabulate (palette, smooth, table);
  for (int place = 0; place <= LAST; place++)
    frond_oklab_from_srgb (table[place], wanted[place]);
  FrondStops stops = { { { 0 }, { LAST } }, 2 };
  memcpy (stops.at[0].color, table[0], sizeof *table);
  memcpy (stops.at[1].color, table[LAST], sizeof *table);
  for (int worst;
       stops.count < FROND_MAX_STOPS / 2 && (worst = find_worst (&stops, wanted, 0, LAST)) >= 0;)
  {
    const int index = frond_stops_add (&stops, worst);
    memcpy (stops.at[MAX (index, 0)].color, table[worst], sizeof *table);
  }
  /* An early stop may have been made needless by later ones. */
  for (int i = stops.count - 2; i > 0; i--)
  {
    FrondStops fewer = stops;
    frond_stops_remove (&fewer, i);
    if (find_worst (&fewer, wanted, stops.at[i - 1].place, stops.at[i + 1].place) < 0)
      stops = fewer;
  }
  return stops;
}

void
frond_stops_write (const FrondStops *stops, FrondPalette *palette)
{
  double table[FROND_PALETTE_SIZE][3];
  for (int place = 0; place <= LAST; place++)
    look_up (stops, place, table[place]);
  frond_palette_set_rounded (palette, (double *) table, FROND_PALETTE_SIZE);
}
