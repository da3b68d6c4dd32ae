/* Making one palette from another, and dealing the maps new places in it. */
#pragma once

#include "scene/scene.h"

typedef struct
{
  double rotate, repeat;
  gboolean reverse;
  double hue, saturation, contrast;
} FrondPaletteAdjustment;

#define FROND_PALETTE_UNADJUSTED ((FrondPaletteAdjustment) { .repeat = 1 })

/* Their keys begin with "palette.". */
extern const FrondField frond_palette_adjustment_fields[];

/* Fills @table with the colours that flam3 would keep of @palette. */
void frond_palette_tabulate (const FrondPalette *palette, gboolean smooth,
                             double table[FROND_PALETTE_SIZE][3]);

/* Rounds @count colours to 8 bits, which keeps a scene's text short, and stores them. */
void frond_palette_set_rounded (FrondPalette *palette, double *colors, guint count);

/* Without any adjustment the palette stays as it is, and so keeps its name. */
void frond_palette_adjust (FrondPalette *palette, const FrondPaletteAdjustment *adjustment,
                           gboolean smooth);

/* Gives each map a random place in the palette. Together they still span it. */
void frond_scene_shuffle_colors (FrondScene *scene, guint64 seed);
