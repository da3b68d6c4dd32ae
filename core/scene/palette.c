#include "scene/palette.h"

#include "base/error.h"
#include "scene/palette-plain.h"
#include "scene/palette-weave.h"

const char *
frond_palette_get_name (int built_in)
{
  if (built_in >= FROND_N_PLAIN_PALETTES + frond_n_palette_recipes)
    return NULL;
  return built_in < FROND_N_PLAIN_PALETTES
             ? frond_plain_palettes[built_in].name
             : frond_palette_recipes[built_in - FROND_N_PLAIN_PALETTES].name;
}

int
frond_palette_find (const char *name)
{
  for (int i = 0; frond_palette_get_name (i); i++)
    if (g_ascii_strcasecmp (frond_palette_get_name (i), name) == 0)
      return i;
  return -1;
}

void
frond_palette_set_built_in (FrondPalette *palette, int built_in)
{
  g_free (palette->colors);
  *palette = (FrondPalette) { built_in };
}

void
frond_palette_set_colors (FrondPalette *palette, const double *colors, guint count)
{
  gpointer copy = g_memdup2 (colors, count * sizeof *palette->colors);
  g_free (palette->colors);
  *palette = (FrondPalette) { 0, copy, count };
}

FrondPalette
frond_palette_copy (const FrondPalette *palette)
{
  return (FrondPalette) { palette->built_in,
                          g_memdup2 (palette->colors, palette->n_colors * sizeof *palette->colors),
                          palette->n_colors };
}

gboolean
frond_palette_equal (const FrondPalette *a, const FrondPalette *b)
{
  gboolean same = a->built_in == b->built_in && a->n_colors == b->n_colors;
  for (guint i = 0; same && i < 3 * a->n_colors; i++)
    same = a->colors[i / 3][i % 3] == b->colors[i / 3][i % 3];
  return same;
}

void
frond_palette_round (FrondPalette *palette, gboolean smooth)
{
  if (palette->n_colors != FROND_PALETTE_SIZE)
    return;
  /* The nearest colour changes at every half. */
  double colors[2 * (FROND_PALETTE_SIZE - 2)][3];
  for (gsize i = 0; i < G_N_ELEMENTS (colors); i++)
    for (int c = 0; c < 3; c++)
    {
      const double low = palette->colors[i / 2][c], high = palette->colors[(i + 1) / 2][c];
      colors[i][c] = smooth ? (low + high) / 2 : high;
    }
  frond_palette_set_colors (palette, colors[0], G_N_ELEMENTS (colors));
}

static double
channel_at (const FrondPalette *palette, guint i, int c)
{
  if (palette->n_colors)
    return palette->colors[i][c];
  const guint32 *stops = palette->built_in < FROND_N_PLAIN_PALETTES
                             ? frond_plain_palettes[palette->built_in].stops
                             : frond_palette_weave (palette->built_in - FROND_N_PLAIN_PALETTES);
  return (stops[i] >> (16 - 8 * c) & 255) / 255.0;
}

void
frond_palette_look_up (const FrondPalette *palette, double index, gboolean smooth, double color[3])
{
  const guint count =
      palette->n_colors ? palette->n_colors : frond_built_in_count_colors (palette->built_in);
  /* A few colours are stops, with the last at 1. A whole table is read as flam3 reads it. */
  double at =
      CLAMP (index * (smooth && count < FROND_PALETTE_SIZE ? count - 1 : count), 0, count - 1);
  guint low = (guint) at, high = MIN (low + 1, count - 1);
  double share = smooth ? at - low : 0;
  for (int c = 0; c < 3; c++)
    color[c] = (1 - share) * channel_at (palette, low, c) + share * channel_at (palette, high, c);
}
