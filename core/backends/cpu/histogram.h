/* The bins of the chaos game, for any number of threads.
 *
 * A few threads each have a histogram, and add to it directly. Many share one: each sorts its hits
 * into a queue for every stripe of the bins, and adds a queue under that stripe's lock. Bins are
 * integers, so the sums are the same either way. A bin that fills up spills into a table, so the
 * brightest pixel keeps counting however long the render. */
#pragma once

#include "kernels/kernels.h"
#include "plan/plan.h"

typedef struct FrondHistograms FrondHistograms;

/* @sharing_cost is how many times as long a sample takes if it goes through a queue. */
FrondHistograms *frond_histograms_new (const FrondPlan *plan, guint depth, gsize memory,
                                       double sharing_cost);
void frond_histograms_free (FrondHistograms *histograms);

/* Comes first, if at all. FrondHistogram says what it means. @palette stays the caller's. */
void frond_histograms_set_palette (FrondHistograms *histograms, const FrondPixelBits *palette);

/* Makes ready for @n_jobs that bring the hits to @samples in all, and returns how many threads are
 * to run them. A failure is left in @task. */
guint frond_histograms_prepare (FrondHistograms *histograms, guint n_jobs, double samples,
                                FrondTask *task);

/* What the thread in @slot gives to a kernel that plots. */
const FrondHistogram *frond_histograms_get (const FrondHistograms *histograms, guint slot);

/* Follows each such kernel, with the @bins that it found and whether it said that one is @full. */
void frond_histograms_commit (FrondHistograms *histograms, guint slot, const guint32 *bins,
                              int count, gboolean full);

/* Ends each job. */
void frond_histograms_flush (FrondHistograms *histograms, guint slot);

/* Adds the sums, times @scale, to @image. A bin of depth 1 counts for all four values. If @image is
 * NULL one is made; at the @last merge, of a histogram's own memory where possible. */
void frond_histograms_merge (FrondHistograms *histograms, FrondPixel scale, FrondImage **image,
                             gboolean last, FrondTask *task);
