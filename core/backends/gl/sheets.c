/* Sheets and copies on the GPU, for affine feedback. */
#include "backends/gl/private.h"
#include "backends/gl/quad.h"

/* Texel reads between fences: a few milliseconds on a slow GPU, far below any watchdog. */
#define BATCH_COST 16e6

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
  if (!frond_gpu_finish ((FrondGpu *) backend, task) || !frond_gpu_bind_target (sheet, task))
    return;
  glPixelStorei (GL_PACK_ROW_LENGTH, stride);
  glReadPixels (0, 0, sheet->width, sheet->height, GL_RGBA, GL_FLOAT, pixels);
  frond_gl_check (&task->error);
}

static gboolean
use_program (FrondGpu *gpu, int index, const FrondSheet *target, FrondTask *task)
{
  static const char *const fragments[N_PROGRAMS][4] = {
    [FROND_KERNEL_MASS] = { "copy.glsl", "mass.frag" },
    [FROND_KERNEL_SMOOTH] = { "copy.glsl", "smooth.frag" },
    [FROND_KERNEL_SHAPE] = { "copy.glsl", "shape.glsl", "shape.frag" },
    [PROGRAM_FILL] = { "copy.glsl", "fill.frag" },
  };
  if (!frond_task_ok (task))
    return FALSE;
  if (!gpu->programs[index])
  {
    g_autofree char *vertex = frond_gl_source_new ((const char *const[]) { "copy.vert", NULL });
    g_autofree char *fragment = frond_gl_source_new (fragments[index]);
    gpu->programs[index] = frond_gpu_compile (gpu, vertex, fragment, NULL, task);
    if (!gpu->programs[index])
      return FALSE;
    gpu->target_size[index] = glGetUniformLocation (gpu->programs[index], "target_size");
  }
  glUseProgram (gpu->programs[index]);
  glUniform2f (gpu->target_size[index], (float) target->width, (float) target->height);
  return TRUE;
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
  if (!use_program (gpu, (int) first->kernel, target, task))
    return;
  glBindTexture (GL_TEXTURE_2D, first->source ? ((const Sheet *) first->source)->texture : 0);
  g_autoptr (GArray) quads = g_array_new (FALSE, FALSE, sizeof (FrondQuad));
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
    gpu->unfenced += cost;
    if (gpu->unfenced > BATCH_COST)
    {
      draw_quads ((FrondQuad *) quads->data, quads->len);
      g_array_set_size (quads, 0);
      frond_gpu_end_batch (gpu, task);
      if (!frond_task_ok (task))
        return;
    }
  }
  if (quads->len > 0)
    draw_quads ((FrondQuad *) quads->data, quads->len);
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
  for (guint i = 0; i < n_copies && frond_task_ok (task); i++)
    if (!drawn[i])
      draw_alike (gpu, target, &copies[i], n_copies - i, &drawn[i], task);

  if ((flags & FROND_DRAW_CLAMP) && use_program (gpu, PROGRAM_FILL, target, task))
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
