#include "develop/estimator.h"

/* As in flam3, each count up to this has a disc of its own, and higher ones share. */
#define EXACT_COUNTS 100
#define MAX_DISCS 1000

struct FrondEstimator
{
  const FrondKernels *kernels;
  GArray *discs;    /* FrondDisc, the widest first */
  guint16 *choices; /* for each bin */
  int *reaches;     /* of each row's widest disc */
  const FrondImage *measure;
  int fineness;
  double n_samples, curve;
};

static FrondDisc
make_disc (double radius)
{
  FrondDisc disc = { (int) ceil (radius) - 1 };
  gsize side = 2 * (gsize) disc.reach + 1;
  disc.weights = g_new0 (float, side *side);
  disc.halves = g_new0 (int, side);
  double total = 0;
  for (int y = -disc.reach; y <= disc.reach; y++)
  {
    int half = disc.halves[y + disc.reach] = MIN ((int) sqrt (radius * radius - y * y), disc.reach);
    for (int x = -half; x <= half; x++)
      total += disc.weights[(y + disc.reach) * side + x + disc.reach] =
          (float) exp (-4.5 * (x * x + y * y) / (radius * radius));
  }
  for (gsize i = 0; i < side * side; i++)
    disc.weights[i] /= (float) total;
  return disc;
}

static void
make_discs (FrondEstimator *estimator, const FrondTone *tone)
{
  double widest = tone->estimator_radius * estimator->fineness + 1;
  double narrowest = MIN (tone->estimator_minimum * estimator->fineness + 1, widest);
  for (int i = 0; i < MAX_DISCS; i++)
  {
    double count =
        i < EXACT_COUNTS ? i : EXACT_COUNTS + pow (i - EXACT_COUNTS, 1 / estimator->curve);
    double radius = MAX (widest / pow (count + 1, estimator->curve), narrowest);
    FrondDisc disc = make_disc (radius);
    g_array_append_val (estimator->discs, disc);
    if (radius == narrowest)
      break;
  }
}

/* A bin goes by the hits in a square of about a pixel around it. */
static void
choose_row (guint row, guint slot, gpointer data)
{
  const FrondEstimator *estimator = data;
  const FrondImage *measure = estimator->measure;
  const int y = (int) row, width = measure->width, n = estimator->fineness, half = n / 2,
            last = (int) estimator->discs->len - 1;
  const float scale = (float) (estimator->n_samples * n * n / ((2 * half + 1) * (2 * half + 1)));
  g_autofree float *columns = g_new0 (float, width + 2 * half);
  for (int j = MAX (y - half, 0); j <= MIN (y + half, measure->height - 1); j++)
    for (int x = 0; x < width; x++)
      columns[half + x] += frond_image_row (measure, j)[x][3];

  guint16 *choices = estimator->choices + (gssize) y * width;
  int widest = last;
  for (int x = 0; x < width; x++)
  {
    choices[x] = FROND_NO_DISC;
    if (!(frond_image_row (measure, y)[x][3] > 0))
      continue;
    float hits = 0;
    for (int k = 0; k <= 2 * half; k++)
      hits += columns[x + k];
    /* A whole count must not round up to the next. */
    hits *= scale * 0.99999F;
    int choice =
        hits <= EXACT_COUNTS ? (int) hits
        : last <= EXACT_COUNTS
            ? last
            : EXACT_COUNTS
                  + (int) fminf (powf (hits - EXACT_COUNTS, (float) estimator->curve), MAX_DISCS);
    choices[x] = (guint16) MIN (choice, last);
    widest = MIN (widest, choice);
  }
  estimator->reaches[y] = g_array_index (estimator->discs, FrondDisc, widest).reach;
}

FrondEstimator *
frond_estimator_new (const FrondTone *tone, int fineness, const FrondImage *measure,
                     double n_samples, const FrondKernels *kernels, FrondTask *task)
{
  FrondEstimator *estimator = g_new0 (FrondEstimator, 1);
  *estimator =
      (FrondEstimator) { kernels,
                         g_array_new (FALSE, FALSE, sizeof (FrondDisc)),
                         frond_alloc (frond_image_count (measure), sizeof (guint16), &task->error),
                         g_new0 (int, measure->height),
                         measure,
                         fineness,
                         n_samples,
                         tone->estimator_curve };
  make_discs (estimator, tone);
  frond_task_run (task, task->threads, (guint) measure->height, choose_row, estimator);
  return estimator;
}

void
frond_estimator_free (FrondEstimator *estimator)
{
  if (!estimator)
    return;
  for (guint i = 0; i < estimator->discs->len; i++)
  {
    g_free (g_array_index (estimator->discs, FrondDisc, i).weights);
    g_free (g_array_index (estimator->discs, FrondDisc, i).halves);
  }
  g_array_unref (estimator->discs);
  g_free (estimator->choices);
  g_free (estimator->reaches);
  g_free (estimator);
}

void
frond_estimator_spread (const FrondEstimator *estimator, const FrondImage *bins, int first,
                        int n_rows, FrondPixel *result)
{
  const FrondDisc *discs = (const FrondDisc *) estimator->discs->data;
  const FrondBand band = { result, bins->width, bins->width, first, first + n_rows };
  memset (result, 0, (gsize) n_rows * (gsize) bins->width * sizeof *result);
  for (int y = MAX (first - discs->reach, 0); y < MIN (band.bottom + discs->reach, bins->height);
       y++)
    if (y + estimator->reaches[y] >= first && y - estimator->reaches[y] < band.bottom)
      estimator->kernels->spread (frond_image_row (bins, y),
                                  estimator->choices + (gssize) y * bins->width, discs, y, &band);
}
