/* Lloyd's k-means in Björn Ottosson's Oklab, over a coarse histogram of the picture. */
#include "search/main-colors.h"

#include "base/error.h"
#include "base/oklab.h"

#define N_COLORS 8
#define LEVELS 32 /* of each channel, in the histogram */
#define ROUNDS 24
#define LEAST_SHARE 0.004
#define LEAST_DISTANCE 0.04 /* twice what the eye can just tell apart */
#define CHROMA 1.5          /* a palette is chosen more for its hues than for its shades */

typedef struct
{
  double rgb[3], lab[3], weight;
} Color;

static void
add_to (Color *sum, const double rgb[3], double weight)
{
  for (int c = 0; c < 3; c++)
    sum->rgb[c] += rgb[c] * weight;
  sum->weight += weight;
}

/* Turns a sum into its mean. */
static void
finish (Color *color)
{
  for (int c = 0; c < 3; c++)
    color->rgb[c] = CLAMP (color->rgb[c] / color->weight, 0, 1);
  frond_oklab_from_srgb (color->rgb, color->lab);
  for (int k = 1; k < 3; k++)
    color->lab[k] *= CHROMA;
}

static double
get_distance (const Color *a, const Color *b)
{
  const double l = a->lab[0] - b->lab[0], p = a->lab[1] - b->lab[1], q = a->lab[2] - b->lab[2];
  return sqrt (l * l + p * p + q * q);
}

/* Returns the Colors that occur. */
static GArray *
count_colors (const FrondImage *picture, double *total)
{
  const gsize n_bins = (gsize) LEVELS * LEVELS * LEVELS;
  g_autofree Color *bins = g_new0 (Color, n_bins);
  for (gsize i = 0; i < frond_image_count (picture); i++)
  {
    const FrondPixel pixel = picture->pixels[i];
    if (!(pixel[3] > 0))
      continue;
    double rgb[3];
    int bin = 0;
    for (int c = 0; c < 3; c++)
    {
      rgb[c] = fmin (fmax (pixel[c] / pixel[3], 0), 1);
      bin = bin * LEVELS + (int) (rgb[c] * (LEVELS - 0.01));
    }
    add_to (&bins[bin], rgb, MIN (pixel[3], 1));
  }
  GArray *colors = g_array_new (FALSE, FALSE, sizeof (Color));
  for (Color *bin = bins; bin < bins + n_bins; bin++)
    if (bin->weight > 0)
    {
      finish (bin);
      *total += bin->weight;
      g_array_append_vals (colors, bin, 1);
    }
  return colors;
}

static int
find_nearest (const Color *color, const Color *means, int count)
{
  int nearest = 0;
  for (int k = 1; k < count; k++)
    nearest = get_distance (color, &means[k]) < get_distance (color, &means[nearest]) ? k : nearest;
  return nearest;
}

/* Each is the colour that the earlier ones stand for worst. Returns their number. */
static int
seed_means (const GArray *colors, Color *means)
{
  for (int count = 0; count < N_COLORS; count++)
  {
    double worst = 0;
    for (guint i = 0; i < colors->len; i++)
    {
      const Color *color = &g_array_index (colors, Color, i);
      const double distance =
          count ? get_distance (color, &means[find_nearest (color, means, count)]) : 1;
      const double error =
          distance > LEAST_DISTANCE ? sqrt (color->weight) * distance * distance : 0;
      if (error > worst)
      {
        worst = error;
        means[count] = *color;
      }
    }
    if (worst == 0)
      return count;
  }
  return N_COLORS;
}

/* Means with less than @least weight are dropped. Returns how many are left. */
static int
move_means (const GArray *colors, Color *means, int count, double least)
{
  Color sums[N_COLORS] = { 0 };
  for (guint i = 0; i < colors->len; i++)
  {
    const Color *color = &g_array_index (colors, Color, i);
    add_to (&sums[find_nearest (color, means, count)], color->rgb, color->weight);
  }
  int kept = 0;
  for (int k = 0; k < count; k++)
    if (sums[k].weight > least)
    {
      finish (&sums[k]);
      means[kept++] = sums[k];
    }
  return kept;
}

typedef struct
{
  Color order[N_COLORS], best[N_COLORS];
  int count;
  double shortest;
} Tour;

/* Tries every order of the colours after the first @done, which make a path of @length. */
static void
extend (Tour *tour, int done, double length)
{
  if (length >= tour->shortest)
    return;
  if (done > 0 && done == tour->count && tour->order[0].lab[0] <= tour->order[done - 1].lab[0])
  {
    tour->shortest = length;
    memcpy (tour->best, tour->order, sizeof tour->best);
  }
  for (int k = done; k < tour->count; k++)
  {
    const Color first = tour->order[done], next = tour->order[k];
    tour->order[k] = first;
    tour->order[done] = next;
    extend (tour, done + 1, done ? length + get_distance (&tour->order[done - 1], &next) : 0);
    tour->order[done] = first;
    tour->order[k] = next;
  }
}

gboolean
frond_scene_take_main_colors (FrondScene *scene, const FrondImage *picture, GError **error)
{
  double total = 0;
  g_autoptr (GArray) colors = count_colors (picture, &total);
  if (colors->len == 0)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the picture is wholly transparent, so it has no colors for a palette"));
  Tour tour = { .shortest = INFINITY };
  tour.count = seed_means (colors, tour.order);
  for (int round = 0; round < ROUNDS; round++)
    tour.count =
        move_means (colors, tour.order, tour.count, round < ROUNDS - 1 ? 0 : LEAST_SHARE * total);
  extend (&tour, 0, 0);
  /* A palette has two colours or more. */
  double stops[N_COLORS][3];
  for (int k = 0; k < MAX (tour.count, 2); k++)
    for (int c = 0; c < 3; c++)
      stops[k][c] = round (255 * tour.best[MIN (k, tour.count - 1)].rgb[c]) / 255;
  frond_palette_set_colors (&scene->palette, stops[0], (guint) MAX (tour.count, 2));
  frond_scene_use_palette (scene);
  scene->palette_mode = FROND_PALETTE_LINEAR;
  return TRUE;
}
