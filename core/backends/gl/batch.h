/* Handing work to the GPU in batches, and waiting for it without ever waiting for good.
 *
 * A batch ends with a fence, after which the batch before it is waited for. So the GPU always has
 * work queued, yet never so much that a watchdog fires or a cancel has to wait. The clock decides
 * only where the fences go, and never what is drawn. */
#pragma once

#include <epoxy/gl.h>

#include "backends/gl/context.h"
#include "base/task.h"

/* How much of one kind of work goes into a batch, in any unit of cost. */
typedef struct
{
  double least, most;
  double budget;     /* for the next batch */
  double open;       /* what has gone into that so far */
  double closed;     /* what went into the batch before, */
  guint64 closed_as; /* and its number */
} FrondPace;

/* All but the context starts as zero. */
typedef struct
{
  FrondGlContext *context;
  gboolean has_answered; /* the GPU is known to work, and deserves more patience */
  double load;           /* of the open batch; it is full at 1 */
  GLsync fence;          /* the end of the batch before it */
  guint64 n_closed;
  double started; /* when the GPU came to that batch, as far as can be told */
} FrondBatches;

/* It starts at @least, which a slow GPU must be able to do at once. Where equal costs can take
 * unequal times, @most bounds what a wrong forecast can do. */
FrondPace frond_pace_start (double least, double most);

/* Sets the budget after a batch of @cost has taken so long. */
void frond_pace_learn (FrondPace *pace, double cost, double seconds);

/* Follows a draw call, and ends the batch if that has filled it. */
void frond_batches_add (FrondBatches *batches, FrondPace *pace, double cost, FrondTask *task);

/* Waits for all the work. Comes before every read, which would wait too, but deaf to a cancel or
 * a reset. */
gboolean frond_batches_finish (FrondBatches *batches, FrondTask *task);

/* Drops the fence that a failed render may have left. */
void frond_batches_abandon (FrondBatches *batches);
