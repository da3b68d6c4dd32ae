/* Sheets and copies on the GPU, for affine feedback. */
#include "backends/gl/private.h"
#include "backends/gl/quad.h"

/* In texel reads. The most in one draw call is about a millisecond's work for a slow GPU. */
#define DRAW_COST 4e6
#define MAX_BATCH_COST 256e6

FrondSheet *
frond_gpu_sheet_new (FrondBackend *backend, int width, int height, const FrondPixel *pixels,
                     FrondTask *task)
{
  Sheet *sheet = g_new0 (Sheet, 1);
  sheet->size = (FrondSheet) { width, height };
  if (!frond_task_ok (task))
    return &sheet->size;
  glGenTextures (1, &sheet->texture);
  glBindTexture (GL_TEXTURE_2D, sheet->texture);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
  glTexImage2D (GL_TEXTURE_2D, 0, GL_RGBA32F, width, height, 0, GL_RGBA, GL_FLOAT, pixels);
  frond_gl_check (&task->error);
  return &sheet->size;
}

void
frond_gpu_sheet_free (FrondBackend *backend, FrondSheet *sheet)
{
  glDeleteTextures (1, &((Sheet *) sheet)->texture);
  g_free (sheet);
}

void
frond_gpu_discard_sheet (FrondGpu *gpu, FrondSheet *sheet)
{
  if (sheet)
    frond_garbage_add (gpu->garbage, FROND_GARBAGE_TEXTURE, ((Sheet *) sheet)->texture);
  g_free (sheet);
}

void
frond_gpu_bind_sources (const FrondSheet *first, const FrondSheet *second, const FrondSheet *third)
{
  const FrondSheet *sheets[] = { first, second, third };
  /* Downwards, because all other code expects unit 0 to be active. */
  for (int unit = 2; unit >= 0; unit--)
  {
    glActiveTexture (GL_TEXTURE0 + (GLenum) unit);
    glBindTexture (GL_TEXTURE_2D, sheets[unit] ? ((const Sheet *) sheets[unit])->texture : 0);
  }
}

gboolean
frond_gpu_bind_target (const FrondSheet *sheet, FrondTask *task)
{
  if (!frond_task_ok (task))
    return FALSE;
  /* The target must not also be bound for reading. */
  glBindTexture (GL_TEXTURE_2D, 0);
  glFramebufferTexture2D (GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                          ((const Sheet *) sheet)->texture, 0);
  glViewport (0, 0, sheet->width, sheet->height);
  return glCheckFramebufferStatus (GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE
         || frond_fail (&task->error, FROND_ERROR_GPU,
                        _ ("OpenGL cannot draw into float textures"));
}

void
frond_gpu_read (FrondBackend *backend, const FrondSheet *sheet, FrondPixel *pixels, int stride,
                FrondTask *task)
{
  if (!frond_batches_finish (&((FrondGpu *) backend)->batches, task)
      || !frond_gpu_bind_target (sheet, task))
    return;
  glPixelStorei (GL_PACK_ROW_LENGTH, stride);
  glReadPixels (0, 0, sheet->width, sheet->height, GL_RGBA, GL_FLOAT, pixels);
  frond_gl_check (&task->error);
}

static gboolean
use_program (FrondGpu *gpu, FrondProgramId id, const FrondSheet *target, FrondTask *task)
{
  const GLuint program = frond_programs_use (gpu->programs, id, task);
  if (program)
    frond_gl_set_vec2 (program, "target_size", target->width, target->height);
  return program != 0;
}

static void
draw_quads (const FrondQuad *quads, guint count)
{
  glBufferData (GL_ARRAY_BUFFER, (GLsizeiptr) (count * sizeof *quads), quads, GL_STREAM_DRAW);
  glDrawArraysInstanced (GL_TRIANGLE_STRIP, 0, 4, (GLsizei) count);
}

/* Draws, as instances, every copy from @first on that has its kernel and source. */
static void
draw_alike (FrondGpu *gpu, const FrondSheet *target, const FrondCopy *first, guint count,
            gboolean *drawn, FrondTask *task)
{
  static const FrondProgramId programs[] = {
    [FROND_KERNEL_MASS] = FROND_PROGRAM_MASS,
    [FROND_KERNEL_SMOOTH] = FROND_PROGRAM_SMOOTH,
    [FROND_KERNEL_SHAPE] = FROND_PROGRAM_SHAPE,
  };
  if (!use_program (gpu, programs[first->kernel], target, task))
    return;
  glBindTexture (GL_TEXTURE_2D, first->source ? ((const Sheet *) first->source)->texture : 0);
  g_autoptr (GArray) quads = g_array_new (FALSE, FALSE, sizeof (FrondQuad));
  double undrawn = 0;
  for (guint i = 0; i < count; i++)
  {
    if (first[i].kernel != first->kernel || first[i].source != first->source)
      continue;
    drawn[i] = TRUE;
    double cost = frond_copy_cost (&first[i], target);
    if (!(cost > 0))
      continue;
    FrondQuad quad = frond_quad_from_copy (&first[i], target);
    g_array_append_val (quads, quad);
    undrawn += cost;
    if (undrawn > DRAW_COST)
    {
      draw_quads ((FrondQuad *) quads->data, quads->len);
      frond_batches_add (&gpu->batches, &gpu->copy_pace, undrawn, task);
      if (!frond_task_ok (task))
        return;
      g_array_set_size (quads, 0);
      undrawn = 0;
    }
  }
  if (quads->len == 0)
    return;
  draw_quads ((FrondQuad *) quads->data, quads->len);
  frond_batches_add (&gpu->batches, &gpu->copy_pace, undrawn, task);
}

/* How many copies from @first on are alike, with no other between them. */
static guint
count_run (const FrondCopy *first, guint count)
{
  guint length = 1;
  while (length < count && first[length].kernel == first->kernel
         && first[length].source == first->source)
    length++;
  return length;
}

void
frond_gpu_draw (FrondBackend *backend, FrondSheet *target, const FrondCopy *copies, guint n_copies,
                FrondDrawFlags flags, FrondTask *task)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  if (!frond_gpu_bind_target (target, task))
    return;
  if (flags & FROND_DRAW_CLEAR)
    glClear (GL_COLOR_BUFFER_BIT);

  g_autofree gboolean *drawn = g_new0 (gboolean, n_copies);
  const gboolean in_order = (flags & FROND_DRAW_OVER) != 0;
  glBlendFunc (GL_ONE, in_order ? GL_ONE_MINUS_SRC_ALPHA : GL_ONE);
  for (guint i = 0; i < n_copies && frond_task_ok (task); i++)
    if (!drawn[i])
      draw_alike (gpu, target, &copies[i],
                  in_order ? count_run (&copies[i], n_copies - i) : n_copies - i, &drawn[i], task);
  glBlendFunc (GL_ONE, GL_ONE);

  if ((flags & FROND_DRAW_CLAMP) && use_program (gpu, FROND_PROGRAM_FILL, target, task))
  {
    FrondQuad quad = frond_quad_fill (target, (FrondPixel) { 1, 1, 1, 1 });
    glBlendEquation (GL_MIN);
    draw_quads (&quad, 1);
    glBlendEquation (GL_FUNC_ADD);
  }
  if (frond_task_ok (task))
    frond_gl_check (&task->error);
}

void
frond_gpu_restore_state (const FrondGpu *gpu)
{
  glBindBufferBase (GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
  glBindVertexArray (gpu->vertex_array);
  glBindBuffer (GL_ARRAY_BUFFER, gpu->quad_buffer);
}

/* The context is Frond's alone, so this state is set once. */
void
frond_gpu_set_up_state (FrondGpu *gpu)
{
  glGetIntegerv (GL_MAX_TEXTURE_SIZE, &gpu->backend.max_size);
  glGenFramebuffers (1, &gpu->framebuffer);
  glBindFramebuffer (GL_FRAMEBUFFER, gpu->framebuffer);
  gpu->copy_pace = frond_pace_start (DRAW_COST, MAX_BATCH_COST);
  glGenVertexArrays (1, &gpu->no_attributes);
  glGenVertexArrays (1, &gpu->vertex_array);
  glBindVertexArray (gpu->vertex_array);
  glGenBuffers (1, &gpu->quad_buffer);
  glBindBuffer (GL_ARRAY_BUFFER, gpu->quad_buffer);
  for (GLuint i = 0; i < FROND_QUAD_ATTRIBUTES; i++)
  {
    glEnableVertexAttribArray (i);
    glVertexAttribPointer (i, 4, GL_FLOAT, GL_FALSE, sizeof (FrondQuad),
                           GSIZE_TO_POINTER (i * sizeof (FrondPixel)));
    glVertexAttribDivisor (i, 1);
  }
  glDisable (GL_DITHER);
  glEnable (GL_BLEND);
  glBlendFunc (GL_ONE, GL_ONE);
}
