/* Density estimation: each bin is spread over a disc that shrinks as the hits around it grow.
 * The disc and the filter down to pixels are applied as one stamp, which on a fine grid is far
 * smaller than the disc. */
#pragma once

#include "base/task.h"
#include "develop/filter.h"
#include "kernels/kernels.h"

typedef struct FrondEstimator FrondEstimator;

/* Chooses each bin's disc from @measure, whose fourth values are shares of @n_samples hits.
 * A failure is left in @task. */
FrondEstimator *frond_estimator_new (const FrondTone *tone, const FrondTaps *taps,
                                     const FrondImage *measure, double n_samples,
                                     const FrondKernels *kernels, FrondTask *task);
void frond_estimator_free (FrondEstimator *estimator);

/* How many pixels past either side of the picture a band must have room for. It is even. */
int frond_estimator_get_padding (const FrondEstimator *estimator);

/* Adds the measure, as it now is, to @band's rows of the picture. */
void frond_estimator_spread (const FrondEstimator *estimator, const FrondBand *band);
