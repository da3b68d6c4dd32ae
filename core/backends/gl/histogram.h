/* The chaos game's bins on the GPU.
 *
 * Points are added to a float sheet. A float stops counting at 2^24, and rounds hits well before,
 * so from time to time bins are drained into a second sheet, which takes sums rather than single
 * hits. A bin's value is the sum of both.
 *
 * Only busy bins need that, and the particles know which those are: a drain takes the bins that
 * some of them have just hit. So it costs the same at any size, and on average a bin is drained as
 * soon as it has had one in FROND_DRAIN_PROBES of the points between two drains. */
#pragma once

#include "backends/gl/private.h"

#define FROND_DRAIN_PROBES 1024
/* The shaders keep a bin's column and row in 16 bits each. */
#define FROND_MAX_HISTOGRAM_SIDE 65536

typedef struct
{
  FrondGpu *gpu;
  FrondSheet *hits, *drained;
  FrondSheet *probed; /* a drain's sums, on their way from the one to the other */
  gboolean was_drained;
} FrondGpuHistogram;

FrondGpuHistogram frond_gpu_histogram_new (FrondGpu *gpu, int width, int height, FrondTask *task);
/* The context need not be current. */
void frond_gpu_histogram_clear (FrondGpuHistogram *histogram);

/* Drains the bins of the FROND_DRAIN_PROBES particles from @first on, whose vertex array is bound.
 * It changes the target, the program and the textures. */
void frond_gpu_histogram_drain (FrondGpuHistogram *histogram, int first, FrondTask *task);

/* Adds each bin, times @scale, to @pixels, whose rows are @stride apart. */
void frond_gpu_histogram_read (const FrondGpuHistogram *histogram, FrondPixel scale,
                               FrondPixel *pixels, gssize stride, FrondTask *task);
