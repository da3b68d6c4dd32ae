/* What the files of the GPU back end share. */
#pragma once

#include "backends/gl/context.h"
#include "backends/gl/errors.h"
#include "backends/gl/gpu.h"
#include "backends/gl/program.h"
#include "backends/gl/test-draw.h"
#include "backends/gl/warp-shader.h"

#define PROGRAM_FILL (FROND_KERNEL_SHAPE + 1)
#define N_PROGRAMS (PROGRAM_FILL + 1)

typedef struct
{
  FrondSheet size;
  GLuint texture;
} Sheet;

struct FrondGpu
{
  FrondBackend backend;
  FrondGlContext *context;
  GLuint programs[N_PROGRAMS]; /* compiled on first use */
  GLint target_size[N_PROGRAMS];
  GLuint flame_program; /* the last one, and its source */
  char *flame_source;
  GLuint warp_programs[FROND_MAX_WARP_PROGRAMS];
  GLuint escape_program;
  GHashTable *refused; /* from the sources of a program to the driver's GError */
  FrondTestDraw test;
  gboolean entered;   /* the context is current: a render is between begin and end */
  gboolean has_drawn; /* it has passed the test once */
  GLuint framebuffer, vertex_array, quad_buffer;
  double unfenced; /* the cost submitted since the last fence */
  GLsync fence;    /* the end of the batch before that */
};

/* Sets the state that drawing on sheets expects. The context must be current. */
void frond_gpu_set_up_state (FrondGpu *gpu);

/* As frond_gl_program_new(), but what the driver has refused once fails again at no cost. */
GLuint frond_gpu_compile (FrondGpu *gpu, const char *vertex, const char *fragment,
                          const char *const *captured, FrondTask *task);

gboolean frond_gpu_bind_target (const FrondSheet *sheet, FrondTask *task);

/* Closes the batch with a fence and waits for the batch before it. The GPU always has work queued,
 * yet never so much that a watchdog fires or a cancel has to wait. */
void frond_gpu_end_batch (FrondGpu *gpu, FrondTask *task);

/* Waits for all the work. Comes before every read, which would wait too, but deaf to a cancel or
 * a reset. */
gboolean frond_gpu_finish (FrondGpu *gpu, FrondTask *task);

/* Puts back the bindings that drawing on sheets expects. */
void frond_gpu_restore_state (const FrondGpu *gpu);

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
void frond_gpu_escape (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                       FrondTask *task);
FrondAccumulator *frond_gpu_accumulator_new (FrondBackend *backend, const FrondPlan *plan,
                                             int channel, gsize memory, FrondTask *task);
void frond_gpu_accumulator_free (FrondAccumulator *accumulator);
void frond_gpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task);
void frond_gpu_accumulator_read (FrondAccumulator *accumulator, FrondPixel scale,
                                 FrondImage **image, gboolean last, FrondTask *task);
