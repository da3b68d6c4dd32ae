/* The built-in palettes that are designed in OKLCh, and the families that all are sorted into. */
#pragma once

#include <glib.h>

#define FROND_WOVEN_COLORS 64

typedef enum
{
  FROND_PALETTES_WARM,
  FROND_PALETTES_COOL,
  FROND_PALETTES_NATURE,
  FROND_PALETTES_JEWEL,
  FROND_PALETTES_PASTEL,
  FROND_PALETTES_NEON,
  FROND_PALETTES_METAL,
  FROND_PALETTES_OPPOSITES,
  FROND_PALETTES_MUTED,
  FROND_PALETTES_RAINBOW,
  FROND_N_PALETTE_FAMILIES,
} FrondPaletteFamily;

/* The detail between a recipe's key colours. A flame mixes neighbouring colours, and this detail
 * is what keeps its strands apart. */
typedef enum
{
  FROND_WEAVE_SMOOTH,
  FROND_WEAVE_SATIN,  /* the lightness ripples */
  FROND_WEAVE_BANDED, /* flat bands with dark seams */
  FROND_WEAVE_VEINED, /* thin lines, light and dark in turn */
  FROND_WEAVE_INLAID, /* thin lines of the colour half the palette away */
} FrondWeave;

typedef struct
{
  const char *name;
  FrondPaletteFamily family;
  FrondWeave weave;
  /* Evenly spaced colours between commas: lightness and chroma in hundredths, hue in degrees. */
  const char *keys;
} FrondPaletteRecipe;

extern const FrondPaletteRecipe frond_palette_recipes[];
extern const int frond_n_palette_recipes;
