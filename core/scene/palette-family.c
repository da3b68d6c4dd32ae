#include "scene/palette-family.h"

#include "base/error.h"
#include "scene/palette-plain.h"

FrondPaletteFamily
frond_palette_get_family (int built_in)
{
  return built_in < FROND_N_PLAIN_PALETTES
             ? frond_plain_palettes[built_in].family
             : frond_palette_recipes[built_in - FROND_N_PLAIN_PALETTES].family;
}

const char *
frond_palette_family_get_name (FrondPaletteFamily family)
{
  static const char *const names[FROND_N_PALETTE_FAMILIES] = {
    N_ ("Warm"), N_ ("Cool"),  N_ ("Nature"),    N_ ("Jewel"), N_ ("Pastel"),
    N_ ("Neon"), N_ ("Metal"), N_ ("Opposites"), N_ ("Muted"), N_ ("Rainbow"),
  };
  return names[family];
}

guint
frond_palette_count_colors (const FrondPalette *palette)
{
  return palette->n_colors ? palette->n_colors : frond_built_in_count_colors (palette->built_in);
}
