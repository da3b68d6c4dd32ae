/* What the files of the GPU back end share. */
#pragma once

#include "backends/gl/batch.h"
#include "backends/gl/context.h"
#include "backends/gl/errors.h"
#include "backends/gl/garbage.h"
#include "backends/gl/programs.h"
#include "engines/backend.h"

typedef struct
{
  FrondSheet size;
  GLuint texture;
} Sheet;

typedef struct FrondTestDraw FrondTestDraw;

typedef struct
{
  FrondBackend backend;
  FrondGlContext *context;
  FrondPrograms *programs;
  FrondGarbage *garbage;
  FrondBatches batches;
  FrondPace copy_pace;
  FrondTestDraw *test; /* made by the first one */
  gboolean entered;    /* the context is current: a render is between begin and end */
  GLuint framebuffer, vertex_array, quad_buffer;
  GLuint no_attributes; /* a vertex array for shaders that go by gl_VertexID alone */
  GLuint numbers;       /* the buffer of numbers.h, once it is needed */
} FrondGpu;

/* Sets the state that drawing on sheets expects. The context must be current. */
void frond_gpu_set_up_state (FrondGpu *gpu);

/* Puts back the bindings that drawing on sheets expects. */
void frond_gpu_restore_state (const FrondGpu *gpu);

gboolean frond_gpu_bind_target (const FrondSheet *sheet, FrondTask *task);

/* Binds them to the first three texture units. Any may be NULL. */
void frond_gpu_bind_sources (const FrondSheet *first, const FrondSheet *second,
                             const FrondSheet *third);

/* Frees @sheet, which may be NULL, whether or not the context is current. */
void frond_gpu_discard_sheet (FrondGpu *gpu, FrondSheet *sheet);

/* The operations, as engines/backend.h describes them. */
FrondSheet *frond_gpu_sheet_new (FrondBackend *backend, int width, int height,
                                 const FrondPixel *pixels, FrondTask *task);
void frond_gpu_sheet_free (FrondBackend *backend, FrondSheet *sheet);
void frond_gpu_read (FrondBackend *backend, const FrondSheet *sheet, FrondPixel *pixels, int stride,
                     FrondTask *task);
void frond_gpu_draw (FrondBackend *backend, FrondSheet *target, const FrondCopy *copies,
                     guint n_copies, FrondDrawFlags flags, FrondTask *task);
FrondWarper *frond_gpu_warper_new (FrondBackend *backend);
void frond_gpu_warper_free (FrondWarper *warper);
void frond_gpu_warp_load (FrondWarper *warper, const FrondImage *sheet, FrondTask *task);
void frond_gpu_warp_draw (FrondWarper *warper, const FrondWarpPass *pass, FrondTask *task);
void frond_gpu_warp_update (FrondWarper *warper, const FrondWarpUpdate *update, FrondTask *task);
FrondImage *frond_gpu_warp_read_source (FrondWarper *warper, int size, FrondTask *task);
void frond_gpu_warp_read_target (FrondWarper *warper, FrondPixel *pixels, int stride,
                                 FrondTask *task);
void frond_gpu_trace (FrondBackend *backend, FrondSheet *target, const FrondTrace *trace,
                      FrondTask *task);
void frond_gpu_escape (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                       FrondTask *task);
FrondAccumulator *frond_gpu_accumulator_new (FrondBackend *backend, const FrondPlan *plan,
                                             int channel, gsize memory, FrondTask *task);
void frond_gpu_accumulator_free (FrondAccumulator *accumulator);
void frond_gpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task);
void frond_gpu_accumulator_read (FrondAccumulator *accumulator, FrondPixel scale,
                                 FrondImage **image, gboolean last, FrondTask *task);
FrondImage *frond_gpu_accumulator_develop (FrondAccumulator *accumulator, const FrondPlan *plan,
                                           FrondGrid grid, const FrondTone *tone, FrondTask *task);
