/* The filters whose weights go by the distance from a pixel's middle bin, sized as JWildfire sizes
 * them. */
#pragma once

#include "kernels/kernels.h"
#include "plan/plan.h"

typedef struct FrondRoundFilter FrondRoundFilter;

/* How many pixels from a pixel's middle the filter may take bins from. */
double frond_round_filter_get_reach (const FrondTone *tone);

/* How many bins the filter has along a side. That is odd, and at 1 a pixel is its bins' mean. */
int frond_round_filter_get_side (FrondFilter shape, double radius, int fineness);

/* An adaptive filter finds the edges in @bins, whose values are shares of @n_samples hits. A
 * failure is left in @task, which must outlive the filter. */
FrondRoundFilter *frond_round_filter_new (const FrondTone *tone, const FrondImage *bins,
                                          FrondGrid grid, double n_samples, FrondTask *task);
void frond_round_filter_free (FrondRoundFilter *filter);

/* Filters the bins, as they now are, into @band's rows of the picture. */
void frond_round_filter_apply (const FrondRoundFilter *filter, const FrondBand *band);
