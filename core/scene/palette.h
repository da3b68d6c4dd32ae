/* A list of sRGB colours that a colour index from 0 to 1 runs through. */
#pragma once

#include <glib.h>

#define FROND_PALETTE_SIZE 256 /* flam3's */
#define FROND_MAX_PALETTE 4096

/* All zero is the first built-in palette. */
typedef struct
{
  int built_in; /* counts only without colours */
  double (*colors)[3];
  guint n_colors;
} FrondPalette;

/* The name of a built-in palette, or NULL past the last. */
const char *frond_palette_get_name (int built_in);
int frond_palette_find (const char *name);

void frond_palette_set_built_in (FrondPalette *palette, int built_in);

/* Copies @count colours of three values each. */
void frond_palette_set_colors (FrondPalette *palette, const double *colors, guint count);
FrondPalette frond_palette_copy (const FrondPalette *palette);
gboolean frond_palette_equal (const FrondPalette *a, const FrondPalette *b);

/* Changes a palette of 256 colours, so that looking up an index i gives its colour number 254 i:
 * the nearest one, unless @smooth. */
void frond_palette_round (FrondPalette *palette, gboolean smooth);

/* With @smooth it interpolates, and otherwise each colour has an equal stretch. */
void frond_palette_look_up (const FrondPalette *palette, double index, gboolean smooth,
                            double color[3]);
