#include "develop/estimator.h"

#include "develop/discs.h"
#include "develop/formulas.h"

struct FrondEstimator
{
  const FrondKernels *kernels;
  const FrondImage *measure;
  FrondTaps taps;
  double n_samples, curve;
  GArray *radii;      /* of the discs, in bins, the widest first */
  FrondStamp *stamps; /* for each disc, each row within a pixel, and each column within two */
  guint16 *choices;   /* each bin's disc */
  int *widest;        /* each row's */
};

static int
floor_divide (int a, int b)
{
  return a / b - (a % b < 0);
}

static void
make_stamps (guint disc, guint slot, gpointer data)
{
  const FrondEstimator *estimator = data;
  const double radius = g_array_index (estimator->radii, double, disc);
  const int n = estimator->taps.fineness, reach = frond_disc_get_reach (radius),
            side = frond_disc_get_side (radius, &estimator->taps);
  g_autofree float *square = frond_disc_convolve (radius, &estimator->taps);
  FrondStamp *stamp = estimator->stamps + (gssize) disc * 2 * n * n;
  for (int v = reach; v < reach + n; v++)
    for (int u = reach; u < reach + 2 * n; u++, stamp++)
    {
      /* Pixel i reads the square at u - n i. */
      stamp->top = -floor_divide (side - 1 - v, n);
      stamp->height = v / n + 1 - stamp->top;
      stamp->left = 2 * floor_divide (-floor_divide (side - 1 - u, n), 2);
      stamp->width = (u / n - stamp->left + 2) / 2 * 2;
      stamp->weights = g_new0 (float, (gsize) stamp->width *(gsize) stamp->height);
      for (int j = 0; j < stamp->height; j++)
        for (int i = 0; i < stamp->width; i++)
        {
          int x = u - n * (stamp->left + i), y = v - n * (stamp->top + j);
          stamp->weights[j * stamp->width + i] = x >= 0 && x < side ? square[y * side + x] : 0;
        }
    }
}

/* A bin goes by the hits in a square of about a pixel around it. */
static void
choose_row (guint row, guint slot, gpointer data)
{
  const FrondEstimator *estimator = data;
  const FrondImage *measure = estimator->measure;
  const int y = (int) row, width = measure->width, n = estimator->taps.fineness, half = n / 2,
            last = (int) estimator->radii->len - 1;
  const float scale = (float) frond_discs_scale_hits (estimator->n_samples, n);
  g_autofree float *columns = g_new0 (float, width + 2 * half);
  for (int j = MAX (y - half, 0); j <= MIN (y + half, measure->height - 1); j++)
    for (int x = 0; x < width; x++)
      columns[half + x] += frond_image_row (measure, j)[x][3];

  guint16 *choices = estimator->choices + (gssize) y * width;
  int widest = last;
  for (int x = 0; x < width; x++)
  {
    choices[x] = FROND_NO_STAMP;
    if (!(frond_image_row (measure, y)[x][3] > 0))
      continue;
    float hits = 0;
    for (int k = 0; k <= 2 * half; k++)
      hits += columns[x + k];
    const int choice = (int) choose_disc (hits, scale, (float) estimator->curve, (float) last);
    choices[x] = (guint16) choice;
    widest = MIN (widest, choice);
  }
  estimator->widest[y] = widest;
}

static gsize
count_stamps (const FrondEstimator *estimator)
{
  return (gsize) estimator->radii->len * 2 * estimator->taps.fineness * estimator->taps.fineness;
}

FrondEstimator *
frond_estimator_new (const FrondTone *tone, const FrondTaps *taps, const FrondImage *measure,
                     double n_samples, const FrondKernels *kernels, FrondTask *task)
{
  FrondEstimator *estimator = g_new0 (FrondEstimator, 1);
  *estimator = (FrondEstimator) { kernels,
                                  measure,
                                  *taps,
                                  n_samples,
                                  tone->estimator_curve,
                                  frond_discs_list_radii (tone, taps->fineness) };
  estimator->stamps = g_new0 (FrondStamp, count_stamps (estimator));
  estimator->choices = frond_alloc (frond_image_count (measure), sizeof (guint16), &task->error);
  estimator->widest = g_new0 (int, measure->height);
  frond_task_run (task, task->threads, estimator->radii->len, make_stamps, estimator);
  frond_task_run (task, task->threads, (guint) measure->height, choose_row, estimator);
  return estimator;
}

void
frond_estimator_free (FrondEstimator *estimator)
{
  if (!estimator)
    return;
  for (gsize i = 0; i < count_stamps (estimator); i++)
    g_free (estimator->stamps[i].weights);
  g_array_unref (estimator->radii);
  g_free (estimator->stamps);
  g_free (estimator->choices);
  g_free (estimator->widest);
  g_free (estimator);
}

int
frond_estimator_get_padding (const FrondEstimator *estimator)
{
  const FrondTaps *taps = &estimator->taps;
  return 2
         * ((taps->offset + 2 * taps->count
             + frond_disc_get_reach (g_array_index (estimator->radii, double, 0)))
                / taps->fineness / 2
            + 4);
}

void
frond_estimator_spread (const FrondEstimator *estimator, const FrondBand *band)
{
  const FrondImage *bins = estimator->measure;
  const int n = estimator->taps.fineness, offset = estimator->taps.offset;
  FrondSplatRow row = { .count = bins->width,
                        .stamps_per_choice = 2 * n * n,
                        .period = 2 * n,
                        .x = 2 * floor_divide (-offset, 2 * n) };
  row.phase = -offset - n * row.x;
  for (int y = 0; y < bins->height; y++)
  {
    row.y = floor_divide (y - offset, n);
    row.stamps = estimator->stamps + (gssize) (y - offset - n * row.y) * row.period;
    const FrondStamp *widest = row.stamps + (gssize) estimator->widest[y] * row.stamps_per_choice;
    row.bins = frond_image_row (bins, y);
    row.choices = estimator->choices + (gssize) y * bins->width;
    if (row.y + widest->top < band->bottom && row.y + widest->top + widest->height > band->top)
      estimator->kernels->spread (&row, band);
  }
}
