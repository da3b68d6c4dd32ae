/* Files refer to the results by name, so nothing here can change. */
#include "scene/palette-weave.h"

#include <math.h>

#include "base/oklab.h"

#define MAX_KEYS 12
#define WIDEST_ARC 110 /* degrees; hues further apart are joined through grey */
#define GOLDEN 0.6180339887498949
#define N_LINES 7
#define LINE_WIDTH 0.016

typedef struct
{
  double lightness, chroma, hue;
} Key;

typedef struct
{
  Key keys[MAX_KEYS];
  int count;
} Keys;

static Keys
parse_keys (const char *text)
{
  Keys all = { 0 };
  for (char *at = (char *) text; *at && all.count < MAX_KEYS; at += *at == ',')
  {
    Key *key = &all.keys[all.count++];
    key->lightness = g_ascii_strtod (at, &at) / 100;
    key->chroma = g_ascii_strtod (at, &at) / 100;
    key->hue = g_ascii_strtod (at, &at);
  }
  return all;
}

static double
mix (double from, double to, double share)
{
  return from + share * (to - from);
}

static double
ease (double from, double to, double x)
{
  const double share = CLAMP ((x - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

static void
to_lab (Key key, double lab[3])
{
  lab[0] = key.lightness;
  lab[1] = key.chroma * cos (key.hue * G_PI / 180);
  lab[2] = key.chroma * sin (key.hue * G_PI / 180);
}

static void
blend (Key from, Key to, double share, double lab[3])
{
  const double arc = remainder (to.hue - from.hue, 360);
  double end[3];
  to_lab (from, lab);
  to_lab (to, end);
  for (int c = 0; c < 3; c++)
    lab[c] = mix (lab[c], end[c], share);
  if (fabs (arc) <= WIDEST_ARC)
    to_lab ((Key) { lab[0], mix (from.chroma, to.chroma, share), from.hue + share * arc }, lab);
}

static void
look_up (const Keys *all, double index, gboolean banded, double lab[3])
{
  const double at = index * (all->count - 1);
  const int low = MIN ((int) at, all->count - 2);
  const double share = at - low;
  blend (all->keys[low], all->keys[low + 1],
         banded ? ease (0.3, 0.7, share) : mix (share, ease (0, 1, share), 0.5), lab);
  const double seam = banded ? 1 - ease (0, 0.2, fabs (share - 0.5)) : 0;
  for (int c = 0; c < 3; c++)
    lab[c] *= 1 - 0.4 * seam;
}

/* How much of a line covers @index. Multiples of the golden ratio space them unevenly. */
static double
cover (int line, double phase, double index)
{
  const double distance = (index - fmod (phase + line * GOLDEN, 1)) / LINE_WIDTH;
  return exp (-distance * distance);
}

static void
weave (const Keys *all, FrondWeave kind, double phase, double index, double lab[3])
{
  look_up (all, index, kind == FROND_WEAVE_BANDED, lab);
  if (kind == FROND_WEAVE_SATIN)
    lab[0] += 0.3 * lab[0] * (1 - lab[0]) * sin (2 * G_PI * (phase + index * (6 + 4 * index)));
  for (int line = 0; line < N_LINES && (kind == FROND_WEAVE_VEINED || kind == FROND_WEAVE_INLAID);
       line++)
  {
    const double kept = line % 2 ? 0.55 : 0.45;
    double thread[3] = { line % 2 ? kept * lab[0] : 0.96, kept * lab[1], kept * lab[2] };
    if (kind == FROND_WEAVE_INLAID)
      look_up (all, fmod (phase + line * GOLDEN + 0.5, 1), FALSE, thread);
    for (int c = 0; c < 3; c++)
      lab[c] = mix (lab[c], thread[c], 0.85 * cover (line, phase, index));
  }
}

static guint32 *
make_colors (int recipe)
{
  const Keys all = parse_keys (frond_palette_recipes[recipe].keys);
  guint32 *colors = g_new0 (guint32, FROND_WOVEN_COLORS);
  for (int i = 0; i < FROND_WOVEN_COLORS; i++)
  {
    double lab[3], srgb[3];
    weave (&all, frond_palette_recipes[recipe].weave, fmod (recipe * G_SQRT2, 1),
           i / (FROND_WOVEN_COLORS - 1.0), lab);
    frond_oklab_to_srgb (lab, srgb);
    for (int c = 0; c < 3; c++)
      colors[i] = colors[i] << 8 | (guint32) round (255 * srgb[c]);
  }
  return colors;
}

const guint32 *
frond_palette_weave (int recipe)
{
  static gpointer *woven;
  if (g_once_init_enter (&woven))
    g_once_init_leave (&woven, g_new0 (gpointer, frond_n_palette_recipes));
  if (g_once_init_enter (&woven[recipe]))
    g_once_init_leave (&woven[recipe], (gpointer) make_colors (recipe));
  return woven[recipe];
}
