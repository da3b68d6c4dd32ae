#include "cpu/histogram.h"

#define PIXELS_PER_JOB 32768

gboolean
frond_histogram_init (FrondHistogram *histogram, gsize n_pixels, guint depth, GError **error)
{
  *histogram = (FrondHistogram){ NULL, n_pixels, depth, g_array_new (FALSE, FALSE, sizeof (gsize)) };
  histogram->values = frond_alloc (n_pixels + FROND_POOL, depth * sizeof (guint32), error);
  return histogram->values != NULL;
}

void
frond_histogram_clear (FrondHistogram *histogram)
{
  g_clear_pointer (&histogram->values, g_free);
  g_clear_pointer (&histogram->spills, g_array_unref);
}

void
frond_histogram_spill (FrondHistogram *histogram, const FrondPool *pool)
{
  for (int i = 0; i < FROND_POOL; i++)
    for (guint k = 0; k < histogram->depth; k++)
    {
      gsize index = (gsize) pool->bins[i] * histogram->depth + k;
      if (histogram->values[index] < FROND_BIN_FULL)
        continue;
      histogram->values[index] -= FROND_BIN_FULL;
      if (pool->bins[i] < histogram->n_pixels)
        g_array_append_val (histogram->spills, index);
    }
}

typedef struct
{
  const FrondHistogram *histograms;
  guint count, channels;
  double weight;
  FrondImage *image;
} Merge;

static void
merge_part (guint job, guint slot, gpointer data)
{
  const Merge *merge = data;
  const gsize depth = merge->histograms->depth, first = (gsize) job * PIXELS_PER_JOB;
  const gsize n_pixels = MIN (PIXELS_PER_JOB, merge->histograms->n_pixels - first);

  /* Doubles hold these whole numbers exactly. */
  g_autofree double *sums = g_new0 (double, n_pixels * depth);
  for (guint h = 0; h < merge->count; h++)
  {
    const FrondHistogram *histogram = &merge->histograms[h];
    const gint32 *values = (const gint32 *) histogram->values + first * depth;
    for (gsize i = 0; i < n_pixels * depth; i++)
      sums[i] += values[i];
    for (guint s = 0; s < histogram->spills->len; s++)
    {
      gsize index = g_array_index (histogram->spills, gsize, s) - first * depth;
      if (index < n_pixels * depth)
        sums[index] += FROND_BIN_FULL;
    }
  }

  FrondPixel *pixels = merge->image->pixels + first, scale;
  for (int c = 0; c < 4; c++)
    scale[c] = (float) (depth == 1 ? merge->weight * (merge->channels >> c & 1)
                                   : merge->weight / (c < 3 ? 255 : 1));
  for (gsize i = 0; i < n_pixels; i++)
  {
    const double *sum = sums + i * depth;
    if (depth == 1)
      pixels[i] += scale * (float) *sum;
    else
      pixels[i] = scale * (FrondPixel){ (float) sum[0], (float) sum[1], (float) sum[2], (float) sum[3] };
  }
}

void
frond_histograms_merge (const FrondHistogram *histograms, guint count, double weight,
                        guint channels, FrondImage *image, FrondTask *task)
{
  Merge merge = { histograms, count, channels, weight, image };
  guint n_jobs = (guint) ((histograms->n_pixels + PIXELS_PER_JOB - 1) / PIXELS_PER_JOB);
  frond_task_run (task, task->threads, n_jobs, merge_part, &merge);
}
