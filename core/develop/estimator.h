/* Density estimation: each bin is spread over a disc that shrinks as the hits around it grow. */
#pragma once

#include "cpu/kernels.h"

typedef struct FrondEstimator FrondEstimator;

/* Chooses each bin's disc from @measure, whose fourth values are shares of @n_samples hits.
 * A failure is left in @task. */
FrondEstimator *frond_estimator_new (const FrondTone *tone, int fineness, const FrondImage *measure,
                                     double n_samples, const FrondKernels *kernels,
                                     FrondTask *task);
void frond_estimator_free (FrondEstimator *estimator);

/* Fills @result with @n_rows rows, from row @first, of @bins after spreading. */
void frond_estimator_spread (const FrondEstimator *estimator, const FrondImage *bins, int first,
                             int n_rows, FrondPixel *result);
