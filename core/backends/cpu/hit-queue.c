#include "backends/cpu/hit-queue.h"

#define STRIPE_SHIFT 6 /* a stripe takes runs of 64 bins, which are whole cache lines */
/* A stripe's hits are added from this many on, if its lock is free, */
#define ENOUGH_HITS 256
/* and from this many on the thread waits for the lock. */
#define MOST_HITS 768
/* The odd part keeps the stripes' queues out of one another's cache sets. */
#define CAPACITY (MOST_HITS + FROND_SWARM + 52)
#define PREFETCH 24

typedef guint32 Sums __attribute__ ((vector_size (16), aligned (4)));

struct FrondHitQueue
{
  FrondLockedHistogram *target;
  FrondHistogram intake;
  /* The last queue takes the points that miss the picture, and is thrown away. */
  guint counts[FROND_STRIPES + 1];
  guint32 bins[FROND_STRIPES + 1][CAPACITY];
  Sums hits[FROND_STRIPES + 1][CAPACITY];
  Sums fresh[FROND_SWARM];
};

static void
count_spill (FrondLockedHistogram *locked, gsize index)
{
  const FrondHistogram *histogram = &locked->histogram;
  const gsize row_length = (gsize) histogram->stride * histogram->depth;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&locked->spill_lock);
  GHashTable **table = &histogram->spills[index / row_length];
  if (!*table)
    *table = g_hash_table_new (NULL, NULL);
  gpointer place = GSIZE_TO_POINTER (index % row_length);
  gsize times = GPOINTER_TO_SIZE (g_hash_table_lookup (*table, place));
  g_hash_table_insert (*table, place, GSIZE_TO_POINTER (times + 1));
}

void
frond_locked_histogram_spill (FrondLockedHistogram *locked, const guint32 *bins, int count)
{
  const FrondHistogram *histogram = &locked->histogram;
  for (int i = 0; i < count; i++)
    for (guint k = 0; k < histogram->depth; k++)
    {
      gsize index = (gsize) bins[i] * histogram->depth + k;
      if (histogram->values[index] < FROND_BIN_FULL)
        continue;
      histogram->values[index] -= FROND_BIN_FULL;
      if (bins[i] < (guint) (histogram->stride * histogram->height))
        count_spill (locked, index);
    }
}

FrondHitQueue *
frond_hit_queue_new (FrondLockedHistogram *target, GError **error)
{
  FrondHitQueue *queue = frond_alloc (1, sizeof (FrondHitQueue), error);
  if (!queue)
    return NULL;
  queue->target = target;
  queue->intake = target->histogram;
  queue->intake.values = (guint32 *) queue->fresh;
  queue->intake.queued = TRUE;
  return queue;
}

void
frond_hit_queue_free (FrondHitQueue *queue)
{
  g_free (queue);
}

const FrondHistogram *
frond_hit_queue_get_intake (const FrondHitQueue *queue)
{
  return &queue->intake;
}

/* These two return the bits of the sums. Past its end a queue holds older bins, which do no harm
 * to prefetch. */
static guint32
add_counts (guint32 *values, const guint32 *bins, int count)
{
  guint32 seen = 0;
  for (int i = 0; i < count; i++)
  {
    __builtin_prefetch (&values[bins[i + PREFETCH]], 1);
    seen |= ++values[bins[i]];
  }
  return seen;
}

static guint32
add_sums (Sums *values, const guint32 *bins, const Sums *hits, int count)
{
  Sums seen = { 0 };
  for (int i = 0; i < PREFETCH; i++)
    __builtin_prefetch (&values[bins[i]], 1);
  for (int i = 0; i < count; i++)
  {
    __builtin_prefetch (&values[bins[i + PREFETCH]], 1);
    values[bins[i]] += hits[i];
    seen |= values[bins[i]];
  }
  return seen[0] | seen[1] | seen[2] | seen[3];
}

/* Adds a stripe's queue, if the thread may @wait for the lock or need not. */
static void
add_stripe (FrondHitQueue *queue, int stripe, gboolean wait)
{
  FrondLockedHistogram *target = queue->target;
  GMutex *lock = &target->stripes[stripe].lock;
  if (wait)
    g_mutex_lock (lock);
  else if (!g_mutex_trylock (lock))
    return;
  guint32 *values = target->histogram.values;
  const int total = (int) queue->counts[stripe];
  /* A bin has room for one swarm of hits between checks. */
  for (int first = 0; first < total; first += FROND_SWARM)
  {
    const guint32 *bins = queue->bins[stripe] + first;
    const int count = MIN (total - first, FROND_SWARM);
    guint32 seen = target->histogram.depth == 1
                       ? add_counts (values, bins, count)
                       : add_sums ((Sums *) values, bins, queue->hits[stripe] + first, count);
    if (seen & FROND_BIN_FULL)
      frond_locked_histogram_spill (target, bins, count);
  }
  g_mutex_unlock (lock);
  queue->counts[stripe] = 0;
}

static inline void
sort_hits (FrondHitQueue *queue, const guint32 *bins, int count, gboolean colored)
{
  const guint32 n_bins = (guint32) queue->intake.stride * (guint32) queue->intake.height;
  guint32 stripes[FROND_SWARM];
  for (int i = 0; i < count; i++)
    stripes[i] = bins[i] < n_bins ? (bins[i] >> STRIPE_SHIFT) % FROND_STRIPES : FROND_STRIPES;
  for (int i = 0; i < count; i++)
  {
    const guint32 stripe = stripes[i], at = queue->counts[stripe]++;
    queue->bins[stripe][at] = bins[i];
    if (colored)
      queue->hits[stripe][at] = queue->fresh[i];
  }
  queue->counts[FROND_STRIPES] = 0;
}

void
frond_hit_queue_push (FrondHitQueue *queue, const guint32 *bins, int count)
{
  if (queue->intake.depth == 1)
    sort_hits (queue, bins, count, FALSE);
  else
    sort_hits (queue, bins, count, TRUE);
  for (int stripe = 0; stripe < FROND_STRIPES; stripe++)
    if (queue->counts[stripe] >= ENOUGH_HITS)
      add_stripe (queue, stripe, queue->counts[stripe] >= MOST_HITS);
}

void
frond_hit_queue_flush (FrondHitQueue *queue)
{
  for (int stripe = 0; stripe < FROND_STRIPES; stripe++)
    if (queue->counts[stripe] > 0)
      add_stripe (queue, stripe, TRUE);
}
