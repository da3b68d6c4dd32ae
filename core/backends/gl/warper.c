/* Nonlinear feedback on the GPU. */
#include "backends/gl/private.h"

#define BATCH_PIXELS 4e6

typedef struct
{
  FrondWarper warper;
  FrondGpu *gpu;
  FrondSheet *source, *target, *light;
  GLuint vertex_array, buffers[2];
  double unfenced;
} Warper;

static GLuint
texture_of (const FrondSheet *sheet)
{
  return sheet ? ((const Sheet *) sheet)->texture : 0;
}

static void
drop (Warper *self, FrondSheet **sheet)
{
  if (*sheet)
    self->gpu->backend.ops->sheet_free (&self->gpu->backend, g_steal_pointer (sheet));
}

/* Keeps @sheet if it has the size, and there are no new @pixels. */
static void
provide (Warper *self, FrondSheet **sheet, int width, int height, const FrondPixel *pixels,
         FrondTask *task)
{
  if (*sheet && !pixels && (*sheet)->width == width && (*sheet)->height == height)
    return;
  drop (self, sheet);
  *sheet = self->gpu->backend.ops->sheet_new (&self->gpu->backend, width, height, pixels, task);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

static int
top_level_of (const Warper *self)
{
  return g_bit_nth_msf ((gulong) self->source->width, -1) - 1;
}

static void
reduce (Warper *self, FrondTask *task)
{
  if (!frond_task_ok (task))
    return;
  glBindTexture (GL_TEXTURE_2D, texture_of (self->source));
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, top_level_of (self));
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
  glGenerateMipmap (GL_TEXTURE_2D);
  frond_gl_check (&task->error);
}

void
frond_gpu_warp_load (FrondWarper *warper, const FrondImage *sheet, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  if (frond_task_ok (task))
    provide (self, &self->source, sheet->width, sheet->height, sheet->pixels, task);
  reduce (self, task);
}

/* Returns 0 on failure. */
static GLuint
use_program (Warper *self, int which, FrondTask *task)
{
  GLuint *program = &self->gpu->warp_programs[which];
  if (!*program && frond_task_ok (task))
  {
    g_autofree char *vertex = frond_gl_source_new (
        (const char *const[]) { which == FROND_WARP_MESH ? "mesh.vert" : "whole.vert", NULL });
    g_autofree char *fragment = frond_warp_shader_source (which);
    *program = frond_gpu_compile (self->gpu, vertex, fragment, NULL, task);
  }
  if (!frond_task_ok (task))
    return 0;
  glUseProgram (*program);
  glUniform2f (glGetUniformLocation (*program, "target_size"), (float) self->target->width,
               (float) self->target->height);
  return *program;
}

static void
bind_sheets (const FrondSheet *first, const FrondSheet *second)
{
  glActiveTexture (GL_TEXTURE1);
  glBindTexture (GL_TEXTURE_2D, texture_of (second));
  glActiveTexture (GL_TEXTURE0);
  glBindTexture (GL_TEXTURE_2D, texture_of (first));
}

static void
account (Warper *self, FrondTask *task)
{
  self->unfenced += (double) self->target->width * self->target->height;
  if (self->unfenced < BATCH_PIXELS)
    return;
  self->unfenced = 0;
  frond_gpu_end_batch (self->gpu, task);
}

static void
draw_mesh (Warper *self, GLuint program, const FrondMesh *mesh, FrondAffine to_plane)
{
  const GLsizeiptr row = mesh->cells + 1;
  glUniform1i (glGetUniformLocation (program, "cells"), mesh->cells);
  frond_gl_set_affine (program, "from_plane", frond_affine_invert (to_plane));
  glBufferData (GL_ARRAY_BUFFER, row * row * 2 * (GLsizeiptr) sizeof (float), mesh->vertices,
                GL_STREAM_DRAW);
  glBufferData (GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr) (mesh->corners->len * sizeof (guint32)),
                mesh->corners->data, GL_STREAM_DRAW);
  glEnableVertexAttribArray (0);
  glDrawElements (GL_TRIANGLES, (GLsizei) mesh->corners->len, GL_UNSIGNED_INT, NULL);
  glDisableVertexAttribArray (0);
}

static void
draw_warp (Warper *self, const FrondWarpPass *pass, const FrondWarp *warp, FrondTask *task)
{
  GLuint program =
      use_program (self, warp->mesh ? FROND_WARP_MESH : FROND_WARP_INVERSES + warp->inverse, task);
  if (!program)
    return;
  FrondAffine to_plane = pass->is_sheet ? FROND_AFFINE_IDENTITY : pass->to_plane;
  glUniform1i (glGetUniformLocation (program, "palette"), 1);
  glUniform1i (glGetUniformLocation (program, "is_sheet"), pass->is_sheet);
  glUniform1f (glGetUniformLocation (program, "scale"), pass->scale);
  glUniform1f (glGetUniformLocation (program, "top_level"), (float) top_level_of (self));
  glUniform1f (glGetUniformLocation (program, "spread"), pass->palette ? FROND_WARP_SPREAD : 0);
  glUniformMatrix4fv (glGetUniformLocation (program, "colors"), 1, GL_FALSE,
                      (const float *) warp->colors);
  if (warp->mesh)
  {
    draw_mesh (self, program, warp->mesh, to_plane);
    account (self, task);
    return;
  }
  frond_gl_set_affine (program, "to_plane", to_plane);
  frond_gl_set_affine (program, "before", warp->before);
  frond_gl_set_affine (program, "after", warp->after);
  glUniform1fv (glGetUniformLocation (program, "parameters"), FROND_MAX_PARAMETERS,
                warp->parameters);
  for (int branch = 0; branch < warp->n_branches && frond_task_ok (task); branch++)
  {
    glUniform1f (glGetUniformLocation (program, "k"), (float) branch);
    glDrawArrays (GL_TRIANGLES, 0, 3);
    account (self, task);
  }
}

void
frond_gpu_warp_draw (FrondWarper *warper, const FrondWarpPass *pass, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  FrondSheet *palette = NULL;
  if (!frond_task_ok (task))
    return;
  provide (self, &self->target, pass->width, pass->height, NULL, task);
  if (pass->palette)
    provide (self, &palette, pass->palette->width, pass->palette->height, pass->palette->pixels,
             task);
  if (frond_gpu_bind_target (self->target, task))
  {
    glClear (GL_COLOR_BUFFER_BIT);
    bind_sheets (self->source, palette);
    for (guint i = 0; i < pass->n_warps; i++)
      draw_warp (self, pass, &pass->warps[i], task);
  }
  drop (self, &palette);
  if (frond_task_ok (task))
    frond_gl_check (&task->error);
}

void
frond_gpu_warp_update (FrondWarper *warper, const FrondWarpUpdate *update, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  if (!frond_task_ok (task))
    return;
  int size = self->target->width;
  provide (self, &self->source, size, size, NULL, task);
  /* G is the same for as long as the size is. */
  if (update->light && (!self->light || self->light->width != size))
    provide (self, &self->light, size, size, update->light->pixels, task);
  GLuint program = use_program (self, FROND_WARP_SETTLE, task);
  if (!program || !frond_gpu_bind_target (self->source, task))
    return;
  bind_sheets (self->target, self->light);
  glUniform1i (glGetUniformLocation (program, "light"), 1);
  glUniform1i (glGetUniformLocation (program, "lit"), update->light != NULL);
  glUniform1f (glGetUniformLocation (program, "sharpness"), update->sharpness);
  glUniform4fv (glGetUniformLocation (program, "scale"), 1, (const float *) &update->scale);
  glDisable (GL_BLEND);
  glDrawArrays (GL_TRIANGLES, 0, 3);
  glEnable (GL_BLEND);
  frond_gpu_bind_target (self->target, task);
  reduce (self, task);
}

FrondImage *
frond_gpu_warp_read_source (FrondWarper *warper, int size, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  FrondImage *image =
      frond_gpu_finish (self->gpu, task) ? frond_image_new (size, size, &task->error) : NULL;
  if (!image)
    return NULL;
  glBindTexture (GL_TEXTURE_2D, texture_of (self->source));
  glPixelStorei (GL_PACK_ROW_LENGTH, 0);
  glGetTexImage (GL_TEXTURE_2D, g_bit_nth_msf ((gulong) (self->source->width / size), -1), GL_RGBA,
                 GL_FLOAT, image->pixels);
  frond_gl_check (&task->error);
  return image;
}

void
frond_gpu_warp_read_target (FrondWarper *warper, FrondPixel *pixels, int stride, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  self->gpu->backend.ops->read (&self->gpu->backend, self->target, pixels, stride, task);
}

void
frond_gpu_warper_free (FrondWarper *warper)
{
  Warper *self = (Warper *) warper;
  drop (self, &self->source);
  drop (self, &self->target);
  drop (self, &self->light);
  glDeleteVertexArrays (1, &self->vertex_array);
  glDeleteBuffers (2, self->buffers);
  frond_gpu_restore_state (self->gpu);
  g_free (self);
}

FrondWarper *
frond_gpu_warper_new (FrondBackend *backend)
{
  Warper *self = g_new0 (Warper, 1);
  self->warper.backend = backend;
  self->gpu = (FrondGpu *) backend;
  glGenVertexArrays (1, &self->vertex_array);
  glBindVertexArray (self->vertex_array);
  glGenBuffers (2, self->buffers);
  glBindBuffer (GL_ARRAY_BUFFER, self->buffers[0]);
  glBindBuffer (GL_ELEMENT_ARRAY_BUFFER, self->buffers[1]);
  glVertexAttribPointer (0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
  return &self->warper;
}
