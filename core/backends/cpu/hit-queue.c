#include "backends/cpu/hit-queue.h"

/* A stripe's hits are added from this many on, if its lock is free, */
#define ENOUGH_HITS 1024
/* and from this many on the thread waits for the lock. */
#define MOST_HITS 2048
/* The odd part keeps the stripes' queues out of one another's cache sets. */
#define CAPACITY (MOST_HITS + FROND_SWARM + 68)
#define PREFETCH 48
/* Addresses are read so many at a time, before the first store to any of them: a processor that may
 * not speculate past stores would otherwise take the hits in turn. */
#define BATCH 8
#define ALWAYS_INLINE static inline __attribute__ ((always_inline))

typedef guint32 Sums __attribute__ ((vector_size (16), aligned (4)));

/* How a hit is written down. */
typedef enum
{
  FORM_COUNT, /* its bin alone */
  FORM_ENTRY, /* with an entry of the histogram's palette */
  FORM_SUMS,  /* with all that it adds */
} Form;

typedef struct
{
  guint32 bin, entry;
} Hit;

struct FrondHitQueue
{
  FrondLockedHistogram *target;
  FrondHistogram intake;
  Form form;
  /* The last queue takes the points that miss the picture, and is thrown away. */
  guint counts[FROND_STRIPES + 1];
  Hit hits[(FROND_STRIPES + 1) * CAPACITY];
  Sums fresh[FROND_SWARM]; /* what the kernel leaves */
  Sums sums[];             /* beside each hit, in FORM_SUMS only */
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
frond_locked_histogram_spill (FrondLockedHistogram *locked, guint32 bin)
{
  const FrondHistogram *histogram = &locked->histogram;
  for (guint k = 0; k < histogram->depth; k++)
  {
    gsize index = (gsize) bin * histogram->depth + k;
    if (histogram->values[index] < FROND_BIN_FULL)
      continue;
    histogram->values[index] -= FROND_BIN_FULL;
    if (bin < (guint) (histogram->stride * histogram->height))
      count_spill (locked, index);
  }
}

static Form
choose_form (const FrondHistogram *histogram)
{
  if (histogram->depth == 1)
    return FORM_COUNT;
  return histogram->palette ? FORM_ENTRY : FORM_SUMS;
}

gsize
frond_hit_queue_count_bytes (const FrondHistogram *histogram)
{
  const gsize n_sums = choose_form (histogram) == FORM_SUMS ? (FROND_STRIPES + 1) * CAPACITY : 0;
  return sizeof (FrondHitQueue) + n_sums * sizeof (Sums);
}

FrondHitQueue *
frond_hit_queue_new (FrondLockedHistogram *target, GError **error)
{
  FrondHitQueue *queue = frond_alloc (1, frond_hit_queue_count_bytes (&target->histogram), error);
  if (!queue)
    return NULL;
  queue->target = target;
  queue->intake = target->histogram;
  queue->intake.values = (guint32 *) queue->fresh;
  queue->intake.queued = TRUE;
  queue->form = choose_form (&target->histogram);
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

/* Adds @count hits from the one @at on. Returns the bits of the sums. */
ALWAYS_INLINE guint32
add_hits (const FrondHitQueue *queue, gssize at, int count, Form form)
{
  const gsize depth = form == FORM_COUNT ? 1 : 4;
  guint32 *values = queue->target->histogram.values;
  const Sums *palette = (const Sums *) queue->intake.palette;
  const Hit *hits = queue->hits + at;
  Sums seen = { 0 };
  for (int i = 0; i < PREFETCH; i++)
    __builtin_prefetch (values + depth * hits[i].bin, 1);
  for (int first = 0; first < count; first += BATCH)
  {
    guint32 *places[BATCH];
#pragma GCC unroll 8
    for (int i = 0; i < BATCH; i++)
    {
      places[i] = values + depth * hits[first + i].bin;
      __builtin_prefetch (values + depth * hits[first + i + PREFETCH].bin, 1);
    }
#pragma GCC unroll 8
    for (int i = 0; i < BATCH; i++)
    {
      if (first + i == count)
        break;
      if (form == FORM_COUNT)
        seen[0] |= ++*places[i];
      else
        seen |= *(Sums *) places[i] +=
            form == FORM_ENTRY ? palette[hits[first + i].entry] : queue->sums[at + first + i];
    }
  }
  return seen[0] | seen[1] | seen[2] | seen[3];
}

/* Adds a stripe's queue, if the thread may @wait for the lock or need not. */
ALWAYS_INLINE void
add_stripe (FrondHitQueue *queue, gssize stripe, gboolean wait, Form form)
{
  GMutex *lock = &queue->target->stripes[stripe].lock;
  const gssize start = stripe * CAPACITY, end = start + queue->counts[stripe];
  if (wait)
    g_mutex_lock (lock);
  else if (!g_mutex_trylock (lock))
    return;
  /* Older hits lie past the end, and their bins are not worth prefetching. */
  memset (queue->hits + end, 0, (PREFETCH + BATCH) * sizeof (Hit));
  /* A bin has room for one swarm of hits between checks. */
  for (gssize at = start; at < end; at += FROND_SWARM)
  {
    const int count = (int) MIN (end - at, FROND_SWARM);
    const gboolean full = (add_hits (queue, at, count, form) & FROND_BIN_FULL) != 0;
    for (int i = 0; full && i < count; i++)
      frond_locked_histogram_spill (queue->target, queue->hits[at + i].bin);
  }
  g_mutex_unlock (lock);
  queue->counts[stripe] = 0;
}

/* A stripe takes runs of 512 bins, so that its hits fall on few pages. The runs are scattered, so
 * that no width of the picture gives a bright column to one stripe. */
static inline guint32
find_stripe (guint32 bin)
{
  const guint32 run = bin >> 9;
  return (run ^ (run >> 5) ^ (run >> 10)) % FROND_STRIPES;
}

ALWAYS_INLINE void
sort_hits (FrondHitQueue *queue, const guint32 *bins, int count, Form form)
{
  const guint32 *entries = queue->intake.values;
  const guint32 n_bins = (guint32) queue->intake.stride * (guint32) queue->intake.height;
  guint32 stripes[FROND_SWARM];
  for (int i = 0; i < count; i++)
    stripes[i] = bins[i] < n_bins ? find_stripe (bins[i]) : FROND_STRIPES;
  /* First each hit gets its place, counted through all the queues, and then it is put there. */
  guint32 places[FROND_SWARM], next[FROND_STRIPES + 1];
  for (guint32 stripe = 0; stripe <= FROND_STRIPES; stripe++)
    next[stripe] = stripe * CAPACITY + queue->counts[stripe];
  for (int first = 0; first < count; first += BATCH)
  {
    guint32 batch[BATCH];
#pragma GCC unroll 8
    for (int i = 0; i < BATCH; i++)
      batch[i] = stripes[first + i];
#pragma GCC unroll 8
    for (int i = 0; i < BATCH; i++)
      places[first + i] = next[batch[i]]++;
  }
  for (guint32 stripe = 0; stripe < FROND_STRIPES; stripe++)
    queue->counts[stripe] = next[stripe] - stripe * CAPACITY;
  for (int first = 0; first < count; first += BATCH)
  {
    guint32 batch[BATCH];
#pragma GCC unroll 8
    for (int i = 0; i < BATCH; i++)
      batch[i] = places[first + i];
#pragma GCC unroll 8
    for (int i = 0; i < BATCH; i++)
    {
      queue->hits[batch[i]] =
          (Hit) { bins[first + i], form == FORM_ENTRY ? entries[first + i] : 0 };
      if (form == FORM_SUMS)
        queue->sums[batch[i]] = queue->fresh[first + i];
    }
  }
}

/* Takes @count hits, and then adds each queue that has at least @enough, waiting from @most on. */
ALWAYS_INLINE void
work_in_form (FrondHitQueue *queue, const guint32 *bins, int count, guint enough, guint most,
              Form form)
{
  sort_hits (queue, bins, count, form);
  for (int stripe = 0; stripe < FROND_STRIPES; stripe++)
    if (queue->counts[stripe] >= enough)
      add_stripe (queue, stripe, queue->counts[stripe] >= most, form);
}

static void
work (FrondHitQueue *queue, const guint32 *bins, int count, guint enough, guint most)
{
  if (queue->form == FORM_COUNT)
    work_in_form (queue, bins, count, enough, most, FORM_COUNT);
  else if (queue->form == FORM_ENTRY)
    work_in_form (queue, bins, count, enough, most, FORM_ENTRY);
  else
    work_in_form (queue, bins, count, enough, most, FORM_SUMS);
}

void
frond_hit_queue_push (FrondHitQueue *queue, const guint32 *bins, int count)
{
  work (queue, bins, count, ENOUGH_HITS, MOST_HITS);
}

void
frond_hit_queue_flush (FrondHitQueue *queue)
{
  work (queue, NULL, 0, 1, 1);
}
