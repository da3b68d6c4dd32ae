/* One thread's bins for the chaos game. A bin that fills up spills into a list, so the brightest
 * pixel keeps counting however long the render. */
#pragma once

#include "cpu/kernels.h"

gboolean frond_histogram_init (FrondHistogram *histogram, int width, int height, guint depth,
                               GError **error);
void frond_histogram_clear (FrondHistogram *histogram);

/* Spills whichever of the pool's bins are full. */
void frond_histogram_spill (FrondHistogram *histogram, const FrondPool *pool);

/* Adds up @count histograms into @image, with each hit worth @weight. Bins of depth 1 go to the
 * channels whose bits are set in @channels; bins of depth 4 fill the whole pixel. */
void frond_histograms_merge (const FrondHistogram *histograms, guint count, double weight,
                             guint channels, FrondImage *image, FrondTask *task);
