#include "scene/palette.h"

#include "base/error.h"
#include "scene/palette-family.h"
#include "scene/palette-weave.h"

#define STOPS 7
#define N_PLAIN ((int) G_N_ELEMENTS (built_ins))

/* Files refer to these by name, so their colours can never change. The recipes follow them. */
static const struct
{
  const char *name;
  FrondPaletteFamily family;
  guint32 stops[STOPS];
} built_ins[] = {
  { "fire",
    FROND_PALETTES_WARM,
    { 0x7a0c1e, 0xd42a10, 0xff7a14, 0xffc83c, 0xfff4c8, 0xff9a3c, 0xb42846 } },
  { "ocean",
    FROND_PALETTES_COOL,
    { 0x14288c, 0x0a64dc, 0x14b4e6, 0x8cf5e6, 0xf0fffa, 0x28c8a0, 0x0a6e8c } },
  { "aurora",
    FROND_PALETTES_NEON,
    { 0x6428dc, 0x2878ff, 0x14dcb4, 0x8cff64, 0xf0ffc8, 0xff78c8, 0xa03cf0 } },
  { "sunset",
    FROND_PALETTES_WARM,
    { 0x3c28a0, 0x9632b4, 0xf03c78, 0xff7846, 0xffbe50, 0xfff0b4, 0xff8c64 } },
  { "fire-and-ice",
    FROND_PALETTES_OPPOSITES,
    { 0x0a3cc8, 0x28a0ff, 0xb4ebff, 0xffffff, 0xffd264, 0xff6e14, 0xbe140a } },
  { "forest",
    FROND_PALETTES_NATURE,
    { 0x0f5a32, 0x28a03c, 0x96d732, 0xf0f096, 0xdca03c, 0x8c501e, 0x3c7828 } },
  { "orchid",
    FROND_PALETTES_JEWEL,
    { 0x4614a0, 0x9b32e6, 0xf05adc, 0xffc8f0, 0xfffadc, 0x78d2ff, 0x5050e6 } },
  { "gold",
    FROND_PALETTES_METAL,
    { 0x6e320a, 0xbe6e14, 0xf5b932, 0xfff5c8, 0xe6aa46, 0x965a28, 0xffdc8c } },
  { "peacock",
    FROND_PALETTES_JEWEL,
    { 0x0a1eb4, 0x0a8cdc, 0x0ad2a0, 0xc8dc28, 0xe68c1e, 0x7832c8, 0x14b4ff } },
  { "coral",
    FROND_PALETTES_OPPOSITES,
    { 0x0a8296, 0x3cd2c8, 0xe6fae6, 0xffd2a0, 0xff826e, 0xe6325a, 0x8c286e } },
  { "spectrum",
    FROND_PALETTES_RAINBOW,
    { 0xff3232, 0xff9b14, 0xf0eb28, 0x32dc5a, 0x1eb4ff, 0x6450ff, 0xeb3cdc } },
  { "silver",
    FROND_PALETTES_METAL,
    { 0x46506e, 0x8296b9, 0xd2dcf0, 0xffffff, 0xb4b9c8, 0x6e7387, 0xe6e6f0 } },
};

const char *
frond_palette_get_name (int built_in)
{
  if (built_in >= N_PLAIN + frond_n_palette_recipes)
    return NULL;
  return built_in < N_PLAIN ? built_ins[built_in].name
                            : frond_palette_recipes[built_in - N_PLAIN].name;
}

FrondPaletteFamily
frond_palette_get_family (int built_in)
{
  return built_in < N_PLAIN ? built_ins[built_in].family
                            : frond_palette_recipes[built_in - N_PLAIN].family;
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

guint
frond_palette_count_colors (const FrondPalette *palette)
{
  return palette->n_colors             ? palette->n_colors
         : palette->built_in < N_PLAIN ? STOPS
                                       : FROND_WOVEN_COLORS;
}

static double
channel_at (const FrondPalette *palette, guint i, int c)
{
  if (palette->n_colors)
    return palette->colors[i][c];
  const guint32 *stops = palette->built_in < N_PLAIN
                             ? built_ins[palette->built_in].stops
                             : frond_palette_weave (palette->built_in - N_PLAIN);
  return (stops[i] >> (16 - 8 * c) & 255) / 255.0;
}

void
frond_palette_look_up (const FrondPalette *palette, double index, gboolean smooth, double color[3])
{
  const guint count = frond_palette_count_colors (palette);
  /* A few colours are stops, with the last at 1. A whole table is read as flam3 reads it. */
  double at =
      CLAMP (index * (smooth && count < FROND_PALETTE_SIZE ? count - 1 : count), 0, count - 1);
  guint low = (guint) at, high = MIN (low + 1, count - 1);
  double share = smooth ? at - low : 0;
  for (int c = 0; c < 3; c++)
    color[c] = (1 - share) * channel_at (palette, low, c) + share * channel_at (palette, high, c);
}
