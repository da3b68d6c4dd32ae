/* One thread's hits on their way into a histogram that other threads add to as well. */
#pragma once

#include "kernels/kernels.h"

#define FROND_STRIPES 32

/* A histogram with a lock for each stripe of its bins. Stripes are narrow and interleaved, so that
 * the bright part of a picture lies in all of them. */
typedef struct
{
  FrondHistogram histogram;
  GMutex spill_lock;
  struct
  {
    GMutex lock;
    char padding[128 - sizeof (GMutex)]; /* keeps the locks off one another's cache lines */
  } stripes[FROND_STRIPES];
} FrondLockedHistogram;

/* Spills @bin if it is full. No other thread may be adding to it. */
void frond_locked_histogram_spill (FrondLockedHistogram *locked, guint32 bin);

typedef struct FrondHitQueue FrondHitQueue;

/* The memory that a queue for such a histogram takes. */
gsize frond_hit_queue_count_bytes (const FrondHistogram *histogram);

FrondHitQueue *frond_hit_queue_new (FrondLockedHistogram *target, GError **error);
void frond_hit_queue_free (FrondHitQueue *queue);

/* What to give to a kernel, so that it leaves its hits for the queue. */
const FrondHistogram *frond_hit_queue_get_intake (const FrondHitQueue *queue);

/* Takes those @count hits, a multiple of 8 and at most FROND_SWARM. */
void frond_hit_queue_push (FrondHitQueue *queue, const guint32 *bins, int count);

/* Adds every hit that is still waiting. */
void frond_hit_queue_flush (FrondHitQueue *queue);
