/* Finding the affine maps whose attractor fills a shape. */
#pragma once

#include "base/task.h"
#include "search/fit-scene.h"

#define FROND_DEFAULT_FIT_MAPS 10
#define FROND_MOST_FIT_EFFORT 1000

/* Called on the thread that fits, with each scene that is the best so far. */
typedef void (*FrondFitFunc) (const FrondScene *scene, double overlap, gpointer data);

/* Zero is each one's default. */
typedef struct
{
  guint n_maps, threads;
  guint64 seed;
  /* The search ends after @effort times the usual work or after @time seconds, whichever is given
   * and comes first. With neither it does the usual work, but cuts that short on a slow computer.
   * Unless a time ends it, the result depends on neither the threads nor their speed. */
  double effort, time;
  /* If set, the search starts from its maps as they lie in its view. The result is this
   * scene with other coefficients, and @n_maps plays no part. */
  const FrondScene *start;
  /* Every map copies the whole attractor. Otherwise, where that fits poorly, maps copy only some of
   * its pieces, and the scene has xaos. */
  gboolean whole_copies;
  GCancellable *stop; /* ends the search with the best so far */
  FrondProgressFunc progress;
  FrondFitFunc improved;
  gpointer data; /* for both */
} FrondFitOptions;

/* Returns a solid attractor, whose view is the frame of @shape's picture. @overlap gets an estimate
 * of its intersection over union with the shape. Only an unfit start is an error. */
FrondScene *frond_fit (const FrondShape *shape, const FrondFitOptions *options, double *overlap,
                       GError **error);
