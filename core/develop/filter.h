/* The filters that take a fine grid down to pixels, sized as flam3 sizes them. */
#pragma once

#include "scene/scene.h"

typedef struct
{
  float *weights; /* they add up to 1; free them with g_free() */
  int count;      /* odd or even as the fineness is, so that they centre on a pixel */
  int fineness;
  int offset; /* pixel x takes its first tap from bin fineness * x + offset */
} FrondTaps;

/* How many radii from its middle the filter ends. */
double frond_filter_support (FrondFilter shape);

/* Its weight at @t radii from its middle, up to a factor. */
double frond_filter_weigh (FrondFilter shape, double t);

/* For one axis. @radius is in pixels, each of which is @fineness bins, and so is the @margin. */
FrondTaps frond_filter_taps (FrondFilter shape, double radius, int fineness, int margin);
