/* What a browser or an editor needs to know of a palette. */
#pragma once

#include "scene/palette-recipes.h"
#include "scene/palette.h"

FrondPaletteFamily frond_palette_get_family (int built_in);

/* In English, and marked for translation. */
const char *frond_palette_family_get_name (FrondPaletteFamily family);

/* Its own, or those of the built-in palette that it is. */
guint frond_palette_count_colors (const FrondPalette *palette);
