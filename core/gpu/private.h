/* What the files of the GPU back end share. */
#pragma once

#include "gpu/context.h"
#include "gpu/gpu.h"
#include "gpu/program.h"
#include "gpu/test-draw.h"
#include "gpu/warp-shader.h"

#define PROGRAM_FILL (FROND_KERNEL_SHAPE + 1)
#define N_PROGRAMS (PROGRAM_FILL + 1)

typedef struct
{
  FrondSheet size;
  GLuint texture;
} Sheet;

struct FrondGpu
{
  FrondDevice device;
  FrondGlContext *context;
  GLuint programs[N_PROGRAMS]; /* compiled on first use */
  GLint target_size[N_PROGRAMS];
  GLuint flame_program; /* the last one, and its source */
  char *flame_source;
  GLuint warp_programs[FROND_MAX_WARP_PROGRAMS];
  GLuint escape_program;
  GHashTable *refused; /* from the sources of a program to the driver's GError */
  FrondTestDraw test;
  gboolean has_drawn; /* it has passed the test once */
  char *passed_over;
  GLuint framebuffer, vertex_array, quad_buffer;
  double unfenced; /* the cost submitted since the last fence */
  GLsync fence;    /* the end of the batch before that */
};

/* Gives @gpu its device, and sets the state that this expects. The context must be current. */
void frond_gpu_set_up_device (FrondGpu *gpu);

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

/* Puts back the bindings that the device's drawing expects. */
void frond_gpu_restore_state (const FrondGpu *gpu);
