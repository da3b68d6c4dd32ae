/* Escape time on the GPU. */
#include "backends/gl/private.h"

/* Small, because a pixel can take thousands of steps. */
#define TILE 128
#define MAPS_PER_ROW 256

static FrondSheet *
make_table (FrondBackend *backend, const GArray *inverses, FrondTask *task)
{
  int rows = ((int) inverses->len + MAPS_PER_ROW - 1) / MAPS_PER_ROW;
  g_autofree FrondPixel *texels = g_new0 (FrondPixel, (gsize) rows * 2 * MAPS_PER_ROW);
  for (gsize i = 0; i < inverses->len; i++)
  {
    FrondAffine m = g_array_index (inverses, FrondAffine, i);
    texels[2 * i] = (FrondPixel) { (float) m.a, (float) m.b, (float) m.e, 0 };
    texels[2 * i + 1] = (FrondPixel) { (float) m.c, (float) m.d, (float) m.f, 0 };
  }
  return backend->ops->sheet_new (backend, 2 * MAPS_PER_ROW, rows, texels, task);
}

static void
draw_tile (FrondGpu *gpu, const FrondEscapeSearch *search, const FrondSheet *table,
           FrondImage *image, int x, int y, FrondTask *task)
{
  const GLuint program = gpu->escape_program;
  FrondSheet *tile = gpu->backend.ops->sheet_new (&gpu->backend, MIN (TILE, image->width - x),
                                                  MIN (TILE, image->height - y), NULL, task);
  if (frond_gpu_bind_target (tile, task))
  {
    glClear (GL_COLOR_BUFFER_BIT);
    glBindTexture (GL_TEXTURE_2D, ((const Sheet *) table)->texture);
    glUniform2f (glGetUniformLocation (program, "target_size"), (float) tile->width,
                 (float) tile->height);
  }
  for (guint i = 0; i < search->starts->len && frond_task_ok (task); i++)
  {
    frond_gl_set_affine (program, "start",
                         frond_affine_compose (g_array_index (search->starts, FrondAffine, i),
                                               frond_affine_shift (x, y)));
    glDrawArrays (GL_TRIANGLES, 0, 3);
    frond_gpu_end_batch (gpu, task);
  }
  gpu->backend.ops->read (&gpu->backend, tile, frond_image_row (image, y) + x, image->width, task);
  gpu->backend.ops->sheet_free (&gpu->backend, tile);
}

void
frond_gpu_escape (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                  FrondTask *task)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  if (!gpu->escape_program && frond_task_ok (task))
  {
    g_autofree char *vertex = frond_gl_source_new ((const char *const[]) { "whole.vert", NULL });
    g_autofree char *fragment = frond_gl_source_new ((const char *const[]) { "escape.frag", NULL });
    gpu->escape_program = frond_gpu_compile (gpu, vertex, fragment, NULL, task);
  }
  if (!frond_task_ok (task))
    return;
  FrondSheet *table = make_table (&gpu->backend, search->inverses, task);
  GLuint vertex_array = 0;
  glGenVertexArrays (1, &vertex_array);
  glBindVertexArray (vertex_array);
  glUseProgram (gpu->escape_program);
  glUniform1i (glGetUniformLocation (gpu->escape_program, "n_maps"), (int) search->inverses->len);
  glUniform1i (glGetUniformLocation (gpu->escape_program, "depth"), search->depth);
  glUniform1i (glGetUniformLocation (gpu->escape_program, "max_steps"), FROND_ESCAPE_STEPS);
  glBlendEquation (GL_MAX);
  for (int y = 0; y < image->height && frond_task_ok (task); y += TILE)
  {
    for (int x = 0; x < image->width; x += TILE)
      draw_tile (gpu, search, table, image, x, y, task);
    frond_task_report (task, 0.95 * y / image->height);
  }
  glBlendEquation (GL_FUNC_ADD);
  glDeleteVertexArrays (1, &vertex_array);
  frond_gpu_restore_state (gpu);
  gpu->backend.ops->sheet_free (&gpu->backend, table);
}
