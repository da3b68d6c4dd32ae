/* How the scene's palette was made. A scene holds only colours, so this remembers, for each palette
 * that undo can bring back, what it was made from. Adjustments always start from that original, and
 * so never add up their losses. */
#pragma once

#include "dialog/model/document.h"
#include "dialog/model/stops.h"
#include "scene/palette-adjust.h"

typedef struct FrondMixing FrondMixing;

/* It is made on first use, and lasts as long as @document. */
FrondMixing *frond_mixing_get (FrondDocument *document);

/* These describe the present palette. A name is that of its original, and may be empty. */
const char *frond_mixing_get_name (FrondMixing *mixing);
FrondPaletteAdjustment frond_mixing_get_adjustment (FrondMixing *mixing);
FrondStops frond_mixing_get_stops (FrondMixing *mixing);

/* These change the scene without committing, and turn on palette colouring. Setting the stops makes
 * a new original. */
void frond_mixing_choose (FrondMixing *mixing, const FrondPalette *palette, const char *name);
void frond_mixing_adjust (FrondMixing *mixing, FrondPaletteAdjustment adjustment);
void frond_mixing_set_stops (FrondMixing *mixing, const FrondStops *stops);

/* Changes to palette colouring, which escape time has without asking. */
void frond_mixing_use_palette (FrondScene *scene);
