/* One thread's bins for the chaos game. A bin that fills up spills into a list, so the brightest
 * pixel keeps counting however long the render. */
#pragma once

#include "cpu/kernels.h"

typedef struct
{
  guint32 *values;
  gsize n_pixels;
  guint depth;    /* values per bin: 1 or 4 */
  GArray *spills; /* gsize indices of values; each stands for FROND_BIN_FULL */
} FrondHistogram;

gboolean frond_histogram_init (FrondHistogram *histogram, gsize n_pixels, guint depth,
                               GError **error);
void frond_histogram_clear (FrondHistogram *histogram);

/* Spills whichever of the pool's bins are full. */
void frond_histogram_spill (FrondHistogram *histogram, const FrondPool *pool);

/* Adds up @count histograms into @image, with each hit worth @weight. Bins of depth 1 go to the
 * channels whose bits are set in @channels; bins of depth 4 fill the whole pixel. */
void frond_histograms_merge (const FrondHistogram *histograms, guint count, double weight,
                             guint channels, FrondImage *image, FrondTask *task);
