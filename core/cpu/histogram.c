#include "cpu/histogram.h"

static void
init (FrondHistogram *histogram, const FrondPlan *plan, guint depth, GError **error)
{
  const int width = plan->width, height = plan->height;
  /* With rows a multiple of 1 KiB apart, a narrow patch would crowd into a few cache sets. */
  int line = 16 / (int) depth, stride = width + ((width + line / 2) / line % 16 == 0 ? line : 0);
  *histogram = (FrondHistogram) { NULL,
                                  width,
                                  height,
                                  stride,
                                  depth,
                                  { (float) plan->period.x, (float) plan->period.y },
                                  g_new0 (GHashTable *, height) };
  histogram->values = frond_alloc ((gsize) stride * (gsize) height + (gsize) FROND_POOL,
                                   depth * sizeof (guint32), error);
}

FrondHistogram *
frond_histograms_new (const FrondPlan *plan, guint depth, guint n_jobs, guint *count,
                      FrondTask *task)
{
  /* A thread is worth its histogram only if it fits, and adds a fair share of hits for its bins. */
  double fitting =
      (double) task->histogram_memory / plan->width / plan->height / (depth * sizeof (guint32));
  *count = (guint) CLAMP (MIN (fitting, 2 * plan->quality), 1, MIN (task->threads, n_jobs));
  FrondHistogram *histograms = g_new0 (FrondHistogram, *count);
  for (guint i = 0; i < *count && frond_task_ok (task); i++)
    init (&histograms[i], plan, depth, &task->error);
  return histograms;
}

void
frond_histograms_free (FrondHistogram *histograms, guint count)
{
  for (guint i = 0; i < count; i++)
  {
    g_free (histograms[i].values);
    for (int row = 0; row < histograms[i].height; row++)
      g_clear_pointer (&histograms[i].spills[row], g_hash_table_unref);
    g_free (histograms[i].spills);
  }
  g_free (histograms);
}

static void
count_spill (FrondHistogram *histogram, gsize index)
{
  const gsize row_length = (gsize) histogram->stride * histogram->depth;
  GHashTable **table = &histogram->spills[index / row_length];
  if (!*table)
    *table = g_hash_table_new (NULL, NULL);
  gpointer place = GSIZE_TO_POINTER (index % row_length);
  gsize times = GPOINTER_TO_SIZE (g_hash_table_lookup (*table, place));
  g_hash_table_insert (*table, place, GSIZE_TO_POINTER (times + 1));
}

void
frond_histogram_spill (FrondHistogram *histogram, const guint32 *bins, int count)
{
  for (int i = 0; i < count; i++)
    for (guint k = 0; k < histogram->depth; k++)
    {
      gsize index = (gsize) bins[i] * histogram->depth + k;
      if (histogram->values[index] < FROND_BIN_FULL)
        continue;
      histogram->values[index] -= FROND_BIN_FULL;
      if (bins[i] < (guint) (histogram->stride * histogram->height))
        count_spill (histogram, index);
    }
}

typedef struct
{
  const FrondHistogram *histograms;
  guint count;
  FrondPixel scale;
  FrondImage *image;
  gboolean in_place;
} Merge;

static void
add_spills (gpointer place, gpointer times, gpointer data)
{
  double *sums = data;
  sums[GPOINTER_TO_SIZE (place)] += (double) GPOINTER_TO_SIZE (times) * FROND_BIN_FULL;
}

static void
merge_row (guint row, guint slot, gpointer data)
{
  const Merge *merge = data;
  const gsize depth = merge->histograms->depth, n_pixels = (gsize) merge->image->width;
  const gsize first = (gsize) row * (gsize) merge->histograms->stride;

  /* Doubles hold these whole numbers exactly. */
  g_autofree double *sums = g_new0 (double, n_pixels *depth);
  for (guint h = 0; h < merge->count; h++)
  {
    const FrondHistogram *histogram = &merge->histograms[h];
    const gint32 *values = (const gint32 *) histogram->values + first * depth;
    for (gsize i = 0; i < n_pixels * depth; i++)
      sums[i] += values[i];
    if (histogram->spills[row])
      g_hash_table_foreach (histogram->spills[row], add_spills, sums);
  }

  FrondPixel *pixels = frond_image_row (merge->image, (int) row), scale = merge->scale;
  if (merge->in_place)
    memset (pixels, 0, n_pixels * sizeof *pixels);
  for (gsize i = 0; i < n_pixels; i++)
  {
    const double *sum = sums + i * depth;
    if (depth == 1)
      pixels[i] += scale * (float) *sum;
    else
      pixels[i] +=
          scale * (FrondPixel) { (float) sum[0], (float) sum[1], (float) sum[2], (float) sum[3] };
  }
}

void
frond_histograms_merge (FrondHistogram *histograms, guint count, FrondPixel scale,
                        FrondImage **image, FrondTask *task)
{
  if (!frond_task_ok (task))
    return;
  FrondImage own = { histograms->width, histograms->height, (FrondPixel *) histograms->values };
  gboolean in_place = !*image && histograms->depth == 4 && histograms->stride == own.width;
  if (!*image)
    *image = in_place ? g_memdup2 (&own, sizeof own)
                      : frond_image_new (own.width, own.height, &task->error);
  frond_task_run (task, task->threads, (guint) own.height, merge_row,
                  &(Merge) { histograms, count, scale, *image, in_place });
  if (in_place)
    histograms->values = NULL;
}
