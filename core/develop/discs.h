/* The discs of density estimation, for whichever back end spreads the bins over them. */
#pragma once

#include "develop/filter.h"

/* Their radii in bins, as doubles, the widest first. Without estimation there is one disc, of a
 * single bin. */
GArray *frond_discs_list_radii (const FrondTone *tone, int fineness);

/* A bin goes by the hits in a square of about a pixel around it, which reaches @fineness / 2 bins
 * to each side. This factor takes that square's share of @n_samples to hits in a pixel. */
double frond_discs_scale_hits (double n_samples, int fineness);

/* How many bins a disc covers to each side of its middle. */
int frond_disc_get_reach (double radius);

/* Returns the disc and the filter in one, as a square: what a bin adds to the pixel whose first tap
 * is so many bins before it, counting from minus the disc's reach. Free it with g_free(). */
float *frond_disc_convolve (double radius, const FrondTaps *taps);
int frond_disc_get_side (double radius, const FrondTaps *taps);
