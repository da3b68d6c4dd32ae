/* The first built-in palettes, which are lists of colours. Those made from recipes follow them. */
#pragma once

#include "scene/palette-recipes.h"

#define FROND_N_PLAIN_PALETTES 12
#define FROND_PLAIN_STOPS 7

typedef struct
{
  const char *name;
  FrondPaletteFamily family;
  guint32 stops[FROND_PLAIN_STOPS];
} FrondPlainPalette;

extern const FrondPlainPalette frond_plain_palettes[FROND_N_PLAIN_PALETTES];

static inline guint
frond_built_in_count_colors (int built_in)
{
  return built_in < FROND_N_PLAIN_PALETTES ? FROND_PLAIN_STOPS : FROND_WOVEN_COLORS;
}
