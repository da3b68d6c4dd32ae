#include "develop/round-filter.h"

#include "develop/filter.h"
#include "develop/formulas.h"

/* An adaptive filter's radii are these multiples of the tone's, after a quarter pixel is added. */
#define WIDENING 0.25
#define SPARSE_RADIUS 1.5
#define EDGE_RADIUS 0.75

/* The level of an edge is measured with white at this value. */
#define EDGE_WHITE 200

typedef struct
{
  gssize offset; /* from the middle bin */
  FrondPixel weight;
} Tap;

typedef enum
{
  PLACE_ANY,
  PLACE_SPARSE,
  PLACE_FLAT,
  PLACE_EDGE,
  N_PLACES,
} Place;

struct FrondRoundFilter
{
  const FrondTone *tone;
  const FrondImage *bins;
  FrondGrid grid;
  GArray *taps[N_PLACES]; /* only the first, unless it adapts */
  guint8 *places;         /* for each pixel, before brightness is looked at; or NULL */
  int width;
  float to_level;
  FrondTask *task;
};

static gboolean
adapts (const FrondTone *tone)
{
  return tone->filter_footprint == FROND_FOOTPRINT_ADAPTIVE && tone->filter >= WIDENING;
}

double
frond_round_filter_get_reach (const FrondTone *tone)
{
  const double support = frond_filter_support (tone->filter_shape);
  const double own = adapts (tone) ? MAX (support, SPARSE_RADIUS) * (tone->filter + WIDENING)
                                   : support * tone->filter;
  return MAX (own, frond_filter_support (FROND_FILTER_GAUSSIAN) * tone->alpha_filter);
}

/* The filter's diameter, cut down to whole bins. */
static int
get_span (FrondFilter shape, double radius, int fineness)
{
  return (int) (2 * fineness * frond_filter_support (shape) * radius);
}

int
frond_round_filter_get_side (FrondFilter shape, double radius, int fineness)
{
  return (get_span (shape, radius, fineness) + 1) | 1;
}

/* Appends taps whose weights add up to @channels. */
static void
add_taps (const FrondRoundFilter *filter, GArray *taps, FrondFilter shape, double radius,
          FrondPixel channels)
{
  const int n = filter->grid.fineness, span = get_span (shape, radius, n);
  const int half = frond_round_filter_get_side (shape, radius, n) / 2;
  const guint first = taps->len;
  const int side = span ? 2 * half + 1 : n;
  const int left = span ? -half : -(n / 2), bottom = span ? -half : -((n - 1) / 2);
  double total = 0;
  for (int y = bottom; y < bottom + side; y++)
    for (int x = left; x < left + side; x++)
    {
      const double weight =
          span ? frond_filter_weigh (shape, hypot (x, y) * 2 * frond_filter_support (shape) / span)
               : 1;
      const Tap tap = { (gssize) y * filter->bins->width + x, channels * (float) weight };
      if (weight != 0)
        g_array_append_val (taps, tap);
      total += weight;
    }
  for (guint i = first; i < taps->len; i++)
    g_array_index (taps, Tap, i).weight /= (float) total;
}

static GArray *
list_taps (const FrondRoundFilter *filter, FrondFilter shape, double radius, double alpha_radius)
{
  GArray *taps = g_array_new (FALSE, FALSE, sizeof (Tap));
  add_taps (filter, taps, shape, radius, (FrondPixel) { 1, 1, 1, alpha_radius > 0 ? 0 : 1 });
  if (alpha_radius > 0)
    add_taps (filter, taps, FROND_FILTER_GAUSSIAN, alpha_radius, (FrondPixel) { 0, 0, 0, 1 });
  return taps;
}

/* With an even fineness it is the one right of and below the middle; rows count upward. */
static const FrondPixel *
get_middle_bin (const FrondRoundFilter *filter, int x, int y)
{
  const int n = filter->grid.fineness, margin = filter->grid.margin;
  const int column = n * (x + margin) + n / 2;
  return frond_image_row (filter->bins, n * (y + margin) + (n - 1) / 2) + column;
}

/* Scharr's difference along @step, averaged @across. */
static float
find_slope (const FrondPixel *bin, gssize step, gssize across)
{
  return frond_pixel_luma (10 * (bin[step] - bin[-step])
                           + 3 * (bin[step + across] - bin[across - step])
                           + 3 * (bin[step - across] - bin[-step - across]));
}

static void
find_edges (guint y, guint slot, gpointer data)
{
  const FrondRoundFilter *filter = data;
  const float limit = (float) (pow (10, MIN (filter->tone->edge_level, 30)) - 1);
  const gssize row = filter->bins->width;
  for (int x = 0; x < filter->width; x++)
  {
    const FrondPixel *bin = get_middle_bin (filter, x, (int) y);
    const float slope = hypotf (find_slope (bin, 1, row), find_slope (bin, row, 1));
    filter->places[(gsize) y * (gsize) filter->width + (gsize) x] =
        (guint8) (!((*bin)[3] > 0)                   ? PLACE_ANY
                  : slope * filter->to_level < limit ? PLACE_FLAT
                                                     : PLACE_EDGE);
  }
}

FrondRoundFilter *
frond_round_filter_new (const FrondTone *tone, const FrondImage *bins, FrondGrid grid,
                        double n_samples, FrondTask *task)
{
  FrondRoundFilter *filter = g_new (FrondRoundFilter, 1);
  *filter = (FrondRoundFilter) { tone,
                                 bins,
                                 grid,
                                 .width = bins->width / grid.fineness - 2 * grid.margin,
                                 .to_level = (float) (EDGE_WHITE * n_samples),
                                 .task = task };
  filter->taps[PLACE_ANY] =
      list_taps (filter, tone->filter_shape, tone->filter, tone->alpha_filter);
  if (!adapts (tone))
    return filter;
  const double radius = tone->filter + WIDENING;
  filter->taps[PLACE_SPARSE] =
      list_taps (filter, FROND_FILTER_SINEPOW10, SPARSE_RADIUS * radius, 0);
  filter->taps[PLACE_FLAT] = list_taps (filter, FROND_FILTER_SINEPOW10, radius, 0);
  filter->taps[PLACE_EDGE] =
      list_taps (filter, tone->filter_shape, EDGE_RADIUS * radius, tone->alpha_filter);
  const int height = bins->height / grid.fineness - 2 * grid.margin;
  filter->places = frond_alloc ((gsize) height, (gsize) filter->width, &task->error);
  frond_task_run (task, task->threads, (guint) height, find_edges, filter);
  return filter;
}

void
frond_round_filter_free (FrondRoundFilter *filter)
{
  if (!filter)
    return;
  for (int i = 0; i < N_PLACES; i++)
    g_clear_pointer (&filter->taps[i], g_array_unref);
  g_free (filter->places);
  g_free (filter);
}

static const GArray *
choose_taps (const FrondRoundFilter *filter, int x, int y, const FrondPixel *bin)
{
  Place place = filter->places ? filter->places[(gssize) y * filter->width + x] : PLACE_ANY;
  const int n = filter->grid.fineness;
  if (place != PLACE_ANY && (*bin)[3] < filter->tone->sparse_level * n * n)
    place = PLACE_SPARSE;
  return filter->taps[place];
}

void
frond_round_filter_apply (const FrondRoundFilter *filter, const FrondBand *band)
{
  for (int y = band->top; y < band->bottom; y++)
    /* With the widest filters, even one row takes long. */
    for (int x = 0; x < band->width; x++)
    {
      if (x % 256 == 0 && g_cancellable_is_cancelled (filter->task->cancellable))
        return;
      const FrondPixel *bin = get_middle_bin (filter, x, y);
      const GArray *taps = choose_taps (filter, x, y, bin);
      FrondPixel sum = { 0 };
      for (const Tap *tap = (Tap *) taps->data, *end = tap + taps->len; tap < end; tap++)
        sum += tap->weight * bin[tap->offset];
      band->first[(gssize) (y - band->top) * band->stride + x] = sum;
    }
}
