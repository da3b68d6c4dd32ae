#include "backends/cpu/histogram.h"

#include "backends/cpu/hit-queue.h"

/* So many threads may have histograms of their own, or as many as fit in so many bytes. */
#define FEW_THREADS 4
#define SMALL_MEMORY (128 << 20)
#define LARGE_HISTOGRAM (16 << 20)
/* With more on one histogram, threads would too often find a stripe locked. */
#define THREADS_PER_SHARED 16
/* So many threads may have queues however little memory there is. */
#define FEW_QUEUES 6

struct FrondHistograms
{
  FrondHistogram shape; /* without values or spills */
  gsize memory;
  double sharing_cost;
  GPtrArray *all;    /* FrondLockedHistogram */
  GPtrArray *queues; /* for each slot while threads share; otherwise empty */
};

static void
free_locked (gpointer data)
{
  FrondLockedHistogram *locked = data;
  g_free (locked->histogram.values);
  for (int row = 0; row < locked->histogram.height; row++)
    g_clear_pointer (&locked->histogram.spills[row], g_hash_table_unref);
  g_free (locked->histogram.spills);
  g_mutex_clear (&locked->spill_lock);
  for (int i = 0; i < FROND_STRIPES; i++)
    g_mutex_clear (&locked->stripes[i].lock);
  g_free (locked);
}

static void
add_histogram (FrondHistograms *histograms, GError **error)
{
  FrondLockedHistogram *locked = g_new0 (FrondLockedHistogram, 1);
  FrondHistogram *histogram = &locked->histogram;
  *histogram = histograms->shape;
  histogram->spills = g_new0 (GHashTable *, histogram->height);
  histogram->values =
      frond_alloc ((gsize) histogram->stride * (gsize) histogram->height + (gsize) FROND_POOL,
                   histogram->depth * sizeof (guint32), error);
  g_mutex_init (&locked->spill_lock);
  for (int i = 0; i < FROND_STRIPES; i++)
    g_mutex_init (&locked->stripes[i].lock);
  g_ptr_array_add (histograms->all, locked);
}

FrondHistograms *
frond_histograms_new (const FrondPlan *plan, guint depth, gsize memory, double sharing_cost)
{
  /* With rows a multiple of 1 KiB apart, a narrow patch would crowd into a few cache sets. */
  const int line = 16 / (int) depth;
  const gboolean crowded = (plan->width + line / 2) / line % 16 == 0;
  FrondHistograms *histograms = g_new (FrondHistograms, 1);
  *histograms = (FrondHistograms) {
    .shape = { .width = plan->width,
               .height = plan->height,
               .stride = plan->width + (crowded ? line : 0),
               .depth = depth,
               .seamless = plan->seamless,
               .period = { (float) plan->period.x, (float) plan->period.y } },
    .memory = memory,
    .sharing_cost = sharing_cost,
    .all = g_ptr_array_new_with_free_func (free_locked),
    .queues = g_ptr_array_new_with_free_func ((GDestroyNotify) frond_hit_queue_free),
  };
  return histograms;
}

void
frond_histograms_set_palette (FrondHistograms *histograms, const FrondPixelBits *palette)
{
  histograms->shape.palette = palette;
}

void
frond_histograms_free (FrondHistograms *histograms)
{
  g_ptr_array_unref (histograms->queues);
  g_ptr_array_unref (histograms->all);
  g_free (histograms);
}

static double
count_bytes (const FrondHistogram *shape)
{
  return (double) shape->width * shape->height * shape->depth * sizeof (guint32);
}

/* A histogram must fit, and take enough hits to be worth clearing and merging. */
static guint
count_affordable (const FrondHistograms *histograms, double samples)
{
  const double bins = (double) histograms->shape.width * histograms->shape.height,
               bytes = count_bytes (&histograms->shape);
  double count = MAX (FEW_THREADS, SMALL_MEMORY / bytes);
  count = MIN (count, (double) histograms->memory / bytes);
  count = MIN (count, 2 * samples / bins);
  return (guint) MAX (count, 1);
}

guint
frond_histograms_prepare (FrondHistograms *histograms, guint n_jobs, double samples,
                          FrondTask *task)
{
  const guint affordable = count_affordable (histograms, samples);
  guint threads = CLAMP (n_jobs, 1, task->threads);
  const gboolean share = threads > affordable * histograms->sharing_cost;
  const guint wanted = share ? (threads + THREADS_PER_SHARED - 1) / THREADS_PER_SHARED : threads;
  const guint count = MIN (wanted, affordable);
  while (histograms->all->len < count && frond_task_ok (task))
    add_histogram (histograms, &task->error);
  /* What is freed stays with the process, so queues take only a part of what the histograms leave.
   */
  const double room =
      ((double) histograms->memory - histograms->all->len * count_bytes (&histograms->shape)) / 4;
  threads = (guint) MIN (
      threads, MAX (room / (double) frond_hit_queue_count_bytes (&histograms->shape), FEW_QUEUES));
  g_ptr_array_set_size (histograms->queues, 0);
  for (guint slot = 0; share && slot < threads && frond_task_ok (task); slot++)
    g_ptr_array_add (histograms->queues,
                     frond_hit_queue_new (histograms->all->pdata[slot % count], &task->error));
  return share ? threads : count;
}

const FrondHistogram *
frond_histograms_get (const FrondHistograms *histograms, guint slot)
{
  if (histograms->queues->len > 0)
    return frond_hit_queue_get_intake (histograms->queues->pdata[slot]);
  return &((const FrondLockedHistogram *) histograms->all->pdata[slot])->histogram;
}

void
frond_histograms_commit (FrondHistograms *histograms, guint slot, const guint32 *bins, int count,
                         gboolean full)
{
  if (histograms->queues->len > 0)
    frond_hit_queue_push (histograms->queues->pdata[slot], bins, count);
  else
    for (int i = 0; full && i < count; i++)
      frond_locked_histogram_spill (histograms->all->pdata[slot], bins[i]);
}

void
frond_histograms_flush (FrondHistograms *histograms, guint slot)
{
  if (histograms->queues->len > 0)
    frond_hit_queue_flush (histograms->queues->pdata[slot]);
}

typedef struct
{
  const FrondHistograms *histograms;
  FrondPixel scale;
  FrondImage *image;
  gboolean in_place;
  gboolean gathers; /* the sums are left in the first histogram */
} Merge;

static void
add_spills (gpointer place, gpointer times, gpointer data)
{
  double *sums = data;
  sums[GPOINTER_TO_SIZE (place)] += (double) GPOINTER_TO_SIZE (times) * FROND_BIN_FULL;
}

static void
store_row (FrondHistogram *histogram, guint row, const double *sums)
{
  guint32 *values = histogram->values + (gsize) row * (gsize) histogram->stride * histogram->depth;
  GHashTable **table = &histogram->spills[row];
  for (gsize i = 0; i < (gsize) histogram->width * histogram->depth; i++)
  {
    const gint64 sum = (gint64) sums[i];
    values[i] = (guint32) (sum % FROND_BIN_FULL);
    if (sum < FROND_BIN_FULL)
      continue;
    if (!*table)
      *table = g_hash_table_new (NULL, NULL);
    g_hash_table_insert (*table, GSIZE_TO_POINTER (i), GSIZE_TO_POINTER (sum / FROND_BIN_FULL));
  }
}

static void
merge_row (guint row, guint slot, gpointer data)
{
  const Merge *merge = data;
  const gsize depth = merge->histograms->shape.depth, n_pixels = (gsize) merge->image->width;
  const gsize first = (gsize) row * (gsize) merge->histograms->shape.stride;

  /* Doubles hold these whole numbers exactly. */
  g_autofree double *sums = g_new0 (double, n_pixels *depth);
  for (guint h = 0; h < merge->histograms->all->len; h++)
  {
    const FrondHistogram *histogram =
        &((const FrondLockedHistogram *) merge->histograms->all->pdata[h])->histogram;
    const gint32 *values = (const gint32 *) histogram->values + first * depth;
    for (gsize i = 0; i < n_pixels * depth; i++)
      sums[i] += values[i];
    if (histogram->spills[row])
      g_hash_table_foreach (histogram->spills[row], add_spills, sums);
  }

  if (merge->gathers)
    store_row (&((FrondLockedHistogram *) merge->histograms->all->pdata[0])->histogram, row, sums);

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
frond_histograms_merge (FrondHistograms *histograms, FrondPixel scale, FrondImage **image,
                        gboolean last, FrondTask *task)
{
  if (!frond_task_ok (task))
    return;
  const FrondHistogram *shape = &histograms->shape;
  FrondLockedHistogram *first = histograms->all->len > 0 ? histograms->all->pdata[0] : NULL;
  const gboolean in_place =
      last && first && !*image && shape->depth == 4 && shape->stride == shape->width;
  /* A render that may go on can be kept for hours, and should not hold many large histograms. */
  const gboolean gathers =
      !last && histograms->all->len > 1 && count_bytes (shape) >= LARGE_HISTOGRAM;
  if (in_place)
    *image = g_memdup2 (
        &(FrondImage) { shape->width, shape->height, (FrondPixel *) first->histogram.values },
        sizeof (FrondImage));
  else if (!*image)
    *image = frond_image_new (shape->width, shape->height, &task->error);
  frond_task_run (task, task->threads, (guint) shape->height, merge_row,
                  &(Merge) { histograms, scale, *image, in_place, gathers });
  if (gathers)
  {
    g_ptr_array_set_size (histograms->queues, 0);
    g_ptr_array_set_size (histograms->all, 1);
  }
  if (in_place)
    first->histogram.values = NULL;
}
