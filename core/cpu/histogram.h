/* One thread's bins for the chaos game. A bin that fills up spills into a table, so the brightest
 * pixel keeps counting however long the render. */
#pragma once

#include "cpu/kernels.h"
#include "render/plan.h"

/* Returns one for each thread that is worth using for @n_jobs, and sets @count to their number.
 * A failure is left in @task. */
FrondHistogram *frond_histograms_new (const FrondPlan *plan, guint depth, guint n_jobs,
                                      guint *count, FrondTask *task);
void frond_histograms_free (FrondHistogram *histograms, guint count);

/* Spills whichever of @count @bins are full. */
void frond_histogram_spill (FrondHistogram *histogram, const guint32 *bins, int count);

/* Adds the sum of @count histograms, times @scale, to @image. A bin of depth 1 counts for all four
 * values. If @image is NULL one is made, where possible of the first histogram's memory. */
void frond_histograms_merge (FrondHistogram *histograms, guint count, FrondPixel scale,
                             FrondImage **image, FrondTask *task);
