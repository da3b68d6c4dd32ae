/* Nonlinear feedback on the GPU. */
#include "backends/gl/private.h"

/* In pixels, each of which can take many taps. */
#define MIN_BATCH_COST 1e6
#define MAX_BATCH_COST 32e6

/* A mesh in the GPU's memory. */
typedef struct
{
  guint serial;
  GLuint vertex_array, buffers[2];
} Mesh;

typedef struct
{
  FrondWarper warper;
  FrondGpu *gpu;
  FrondSheet *source, *target, *light;
  GArray *meshes; /* those of the last pass */
  FrondPace pace;
} Warper;

static GLuint
texture_of (const FrondSheet *sheet)
{
  return ((const Sheet *) sheet)->texture;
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
  const GLuint program =
      frond_programs_use (self->gpu->programs, FROND_PROGRAM_WARPS + which, task);
  if (program)
    frond_gl_set_vec2 (program, "target_size", self->target->width, self->target->height);
  glBindVertexArray (self->gpu->no_attributes);
  return program;
}

static void
account (Warper *self, FrondTask *task)
{
  frond_batches_add (&self->gpu->batches, &self->pace,
                     (double) self->target->width * self->target->height, task);
}

static void
clear_mesh (gpointer data)
{
  Mesh *mesh = data;
  glDeleteVertexArrays (1, &mesh->vertex_array);
  glDeleteBuffers (2, mesh->buffers);
}

static void
drop_other_meshes (Warper *self, const FrondWarpPass *pass)
{
  for (guint i = self->meshes->len; i-- > 0;)
  {
    const guint serial = g_array_index (self->meshes, Mesh, i).serial;
    gboolean used = FALSE;
    for (guint k = 0; k < pass->n_warps && !used; k++)
      used = pass->warps[k].mesh && pass->warps[k].mesh->serial == serial;
    if (!used)
      g_array_remove_index_fast (self->meshes, i);
  }
}

/* Uploads @mesh, unless that has been done. */
static void
bind_mesh (Warper *self, const FrondMesh *mesh)
{
  for (guint i = 0; i < self->meshes->len; i++)
    if (g_array_index (self->meshes, Mesh, i).serial == mesh->serial)
    {
      glBindVertexArray (g_array_index (self->meshes, Mesh, i).vertex_array);
      return;
    }
  const GLsizeiptr row = mesh->cells + 1;
  Mesh uploaded = { mesh->serial };
  glGenVertexArrays (1, &uploaded.vertex_array);
  glBindVertexArray (uploaded.vertex_array);
  glGenBuffers (2, uploaded.buffers);
  glBindBuffer (GL_ARRAY_BUFFER, uploaded.buffers[0]);
  glBufferData (GL_ARRAY_BUFFER, row * row * 2 * (GLsizeiptr) sizeof (float), mesh->vertices,
                GL_STATIC_DRAW);
  glBindBuffer (GL_ELEMENT_ARRAY_BUFFER, uploaded.buffers[1]);
  glBufferData (GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr) (mesh->corners->len * sizeof (guint32)),
                mesh->corners->data, GL_STATIC_DRAW);
  glVertexAttribPointer (0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
  glEnableVertexAttribArray (0);
  g_array_append_val (self->meshes, uploaded);
}

static void
draw_mesh (Warper *self, GLuint program, const FrondMesh *mesh, FrondAffine to_plane)
{
  frond_gl_set_int (program, "cells", mesh->cells);
  frond_gl_set_affine (program, "from_plane", frond_affine_invert (to_plane));
  bind_mesh (self, mesh);
  glDrawElements (GL_TRIANGLES, (GLsizei) mesh->corners->len, GL_UNSIGNED_INT, NULL);
}

static void
draw_warp (Warper *self, const FrondWarpPass *pass, const FrondWarp *warp, FrondTask *task)
{
  GLuint program =
      use_program (self, warp->mesh ? FROND_WARP_MESH : FROND_WARP_INVERSES + warp->inverse, task);
  if (!program)
    return;
  FrondAffine to_plane = pass->is_sheet ? FROND_AFFINE_IDENTITY : pass->to_plane;
  frond_gl_set_int (program, "palette", 1);
  frond_gl_set_int (program, "is_sheet", pass->is_sheet);
  frond_gl_set_float (program, "scale", pass->scale);
  frond_gl_set_float (program, "top_level", top_level_of (self));
  frond_gl_set_float (program, "spread", pass->palette ? FROND_WARP_SPREAD : 0);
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
  glUniform1fv (glGetUniformLocation (program, "parameters"), FROND_MAX_CLASSIC_PARAMETERS,
                warp->parameters);
  for (int branch = 0; branch < warp->n_branches && frond_task_ok (task); branch++)
  {
    frond_gl_set_float (program, "k", branch);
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
  drop_other_meshes (self, pass);
  provide (self, &self->target, pass->width, pass->height, NULL, task);
  if (pass->palette)
    provide (self, &palette, pass->palette->width, pass->palette->height, pass->palette->pixels,
             task);
  if (frond_gpu_bind_target (self->target, task))
  {
    glClear (GL_COLOR_BUFFER_BIT);
    frond_gpu_bind_sources (self->source, palette, NULL);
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
  frond_gpu_bind_sources (self->target, self->light, NULL);
  frond_gl_set_int (program, "light", 1);
  frond_gl_set_int (program, "lit", update->light != NULL);
  frond_gl_set_float (program, "sharpness", update->sharpness);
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
  FrondImage *image = frond_batches_finish (&self->gpu->batches, task)
                          ? frond_image_new (size, size, &task->error)
                          : NULL;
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
  g_array_unref (self->meshes);
  frond_gpu_restore_state (self->gpu);
  g_free (self);
}

FrondWarper *
frond_gpu_warper_new (FrondBackend *backend)
{
  Warper *self = g_new0 (Warper, 1);
  self->warper.backend = backend;
  self->gpu = (FrondGpu *) backend;
  self->meshes = g_array_new (FALSE, FALSE, sizeof (Mesh));
  g_array_set_clear_func (self->meshes, clear_mesh);
  self->pace = frond_pace_start (MIN_BATCH_COST, MAX_BATCH_COST);
  return &self->warper;
}
