/* How much work a render on the CPU is, as a count that follows from the scene and not from a
 * clock. The unit is about a nanosecond of one core with AVX2. */
#pragma once

#include "scene/scene.h"

/* What a scene costs, apart from the size, the quality and the tone. */
typedef struct
{
  double sample;    /* one sample of the chaos game, for all channels */
  double parts;     /* of a sum, each of which warms up by itself; otherwise 0 */
  double cloud;     /* one point for the costliest sub-flame, at worst */
  double escape;    /* one bin of escape time */
  double coverage;  /* how many times one pass of affine condensation covers its sheet */
  double warps;     /* how many maps nonlinear feedback would look up in each texel */
  double cells;     /* how many times the fractal is folded onto the picture */
  double images;    /* how many times a wallpaper's plain tile is drawn */
  double opaque;    /* one pixel of opaque copies */
  gboolean measure; /* whether the picture is a measure, which flame density may filter */
} FrondWork;

/* For pictures @aspect times as wide as high. All zero for a scene that cannot be drawn. */
FrondWork frond_work_assess (const FrondScene *scene, double aspect);

double frond_work_count (const FrondWork *work, const FrondTone *tone, int width, int height,
                         double quality);
