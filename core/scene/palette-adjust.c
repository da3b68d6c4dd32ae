#include "scene/palette-adjust.h"

#include "base/oklab.h"
#include "base/rng.h"
#include "scene/palette-family.h"

#define ADJUSTMENT(member, kind)                                                                   \
  "palette." #member, FROND_FIELD_##kind, offsetof (FrondPaletteAdjustment, member)
#define RANGE FROND_FIELD_RANGE

const FrondField frond_palette_adjustment_fields[] = {
  { ADJUSTMENT (rotate, NUMBER), N_ ("Rotate colors"),
    N_ ("Moves the colors along the palette, by this share of its length"), RANGE (-1, 1, 0) },
  { ADJUSTMENT (repeat, NUMBER), N_ ("Repeat colors"), N_ ("How many times the colors run through"),
    RANGE (1, 32, 1), .whole = TRUE },
  { ADJUSTMENT (hue, NUMBER), N_ ("Shift hue"), N_ ("Turns every hue by so many degrees"),
    RANGE (-360, 360, 0) },
  { ADJUSTMENT (saturation, NUMBER), N_ ("Palette saturation"),
    N_ ("At -1 the colors are gray, and at 1 twice as strong"), RANGE (-1, 4, 0) },
  { ADJUSTMENT (contrast, NUMBER), N_ ("Palette contrast"),
    N_ ("Parts the light colors from the dark ones"), RANGE (-1, 4, 0) },
  { ADJUSTMENT (reverse, SWITCH), N_ ("Reverse"), N_ ("Run through the colors backward"),
    RANGE (0, 1, FALSE) },
  { 0 },
};

void
frond_palette_tabulate (const FrondPalette *palette, gboolean smooth,
                        double table[FROND_PALETTE_SIZE][3])
{
  /* Stops reach to 1, while each colour of a table stands at the start of its stretch. */
  const gboolean stops = smooth && frond_palette_count_colors (palette) < FROND_PALETTE_SIZE;
  for (int i = 0; i < FROND_PALETTE_SIZE; i++)
    frond_palette_look_up (palette, (double) i / (FROND_PALETTE_SIZE - stops), smooth, table[i]);
}

void
frond_palette_set_rounded (FrondPalette *palette, double *colors, guint count)
{
  for (guint i = 0; i < 3 * count; i++)
    colors[i] = round (255 * colors[i]) / 255;
  frond_palette_set_colors (palette, colors, count);
}

/* In OKLCh, so that turning the hue or draining the colour leaves the lightness as it is. */
static void
grade (double (*colors)[3], guint count, const FrondPaletteAdjustment *adjustment)
{
  const double angle = adjustment->hue * G_PI / 180, gain = 1 + adjustment->saturation;
  double mean = 0, lab[3];
  for (guint i = 0; i < count; i++)
  {
    frond_oklab_from_srgb (colors[i], lab);
    mean += lab[0] / count;
  }
  for (guint i = 0; i < count; i++)
  {
    frond_oklab_from_srgb (colors[i], lab);
    frond_oklab_to_srgb ((double[]) { mean + (lab[0] - mean) * (1 + adjustment->contrast),
                                      gain * (lab[1] * cos (angle) - lab[2] * sin (angle)),
                                      gain * (lab[1] * sin (angle) + lab[2] * cos (angle)) },
                         colors[i]);
  }
}

void
frond_palette_adjust (FrondPalette *palette, const FrondPaletteAdjustment *adjustment,
                      gboolean smooth)
{
  const guint turn =
      (guint) lround ((adjustment->rotate + 1) * FROND_PALETTE_SIZE) % FROND_PALETTE_SIZE;
  const gboolean moves = turn != 0 || adjustment->repeat != 1;
  const gboolean grades =
      adjustment->hue != 0 || adjustment->saturation != 0 || adjustment->contrast != 0;
  if (!moves && !grades && !adjustment->reverse)
    return;

  /* A few stops stay a few, unless they must go between one another's places. */
  const guint count = moves ? FROND_PALETTE_SIZE : frond_palette_count_colors (palette);
  double (*old)[3] = g_malloc_n (count, sizeof *old),
         (*colors)[3] = g_malloc_n (count, sizeof *old);
  if (moves)
    frond_palette_tabulate (palette, smooth, old);
  for (guint i = 0; !moves && i < count; i++)
    frond_palette_look_up (palette, (i + 0.5) / count, FALSE, old[i]);
  if (grades)
    grade (old, count, adjustment);
  for (guint i = 0; i < count; i++)
  {
    const guint from = (i + count - turn) * (guint) adjustment->repeat % count;
    memcpy (colors[i], old[adjustment->reverse ? count - 1 - from : from], sizeof colors[i]);
  }
  frond_palette_set_rounded (palette, colors[0], count);
  g_free (old);
  g_free (colors);
}

void
frond_scene_shuffle_colors (FrondScene *scene, guint64 seed)
{
  FrondRng rng = frond_rng_start (seed, 0);
  /* One place in each of as many stretches as there are maps, in an order by Fisher and Yates. */
  for (guint i = 0; i < scene->n_maps; i++)
  {
    const double place = (i + frond_rng_uniform (&rng)) / scene->n_maps;
    const guint other = frond_rng_below (&rng, i + 1);
    scene->maps[i].color_index = scene->maps[other].color_index;
    scene->maps[other].color_index = round (1e3 * place) / 1e3;
  }
}
