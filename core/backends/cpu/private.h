/* What the files of the CPU back end share. */
#pragma once

#include "engines/backend.h"
#include "kernels/kernels.h"

typedef struct
{
  FrondBackend backend;
  const FrondKernels *kernels;
} FrondCpu;

static inline const FrondKernels *
frond_cpu_get_kernels (const FrondBackend *backend)
{
  return ((const FrondCpu *) backend)->kernels;
}

/* The operations, as engines/backend.h describes them. */
FrondSheet *frond_cpu_sheet_new (FrondBackend *backend, int width, int height,
                                 const FrondPixel *pixels, FrondTask *task);
void frond_cpu_sheet_free (FrondBackend *backend, FrondSheet *sheet);
void frond_cpu_read (FrondBackend *backend, const FrondSheet *sheet, FrondPixel *pixels, int stride,
                     FrondTask *task);
void frond_cpu_draw (FrondBackend *backend, FrondSheet *target, const FrondCopy *copies,
                     guint n_copies, FrondDrawFlags flags, FrondTask *task);
FrondWarper *frond_cpu_warper_new (FrondBackend *backend);
void frond_cpu_warper_free (FrondWarper *warper);
void frond_cpu_warp_load (FrondWarper *warper, const FrondImage *sheet, FrondTask *task);
void frond_cpu_warp_draw (FrondWarper *warper, const FrondWarpPass *pass, FrondTask *task);
void frond_cpu_warp_update (FrondWarper *warper, const FrondWarpUpdate *update, FrondTask *task);
FrondImage *frond_cpu_warp_read_source (FrondWarper *warper, int size, FrondTask *task);
void frond_cpu_warp_read_target (FrondWarper *warper, FrondPixel *pixels, int stride,
                                 FrondTask *task);
void frond_cpu_trace (FrondBackend *backend, FrondSheet *target, const FrondTrace *trace,
                      FrondTask *task);
void frond_cpu_escape (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                       FrondTask *task);
FrondAccumulator *frond_cpu_accumulator_new (FrondBackend *backend, const FrondPlan *plan,
                                             int channel, gsize memory, FrondTask *task);
void frond_cpu_accumulator_free (FrondAccumulator *accumulator);
void frond_cpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task);
void frond_cpu_accumulator_read (FrondAccumulator *accumulator, FrondPixel scale,
                                 FrondImage **image, gboolean last, FrondTask *task);
