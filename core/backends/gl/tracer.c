/* Tracing opaque copies on the GPU. */
#include "backends/gl/private.h"

/* A draw call covers a tile, which is small because a pixel can take hundreds of steps. */
#define TILE 128
#define MAX_BATCH_TILES 16
#define ROW 1024 /* of the table, as language.glsl reads it */

/* As trace.frag reads it. A matrix is given by columns. */
typedef struct
{
  FrondPixel before, after, shifts, kind, tint, parts;
  float parameters[FROND_MAX_CLASSIC_PARAMETERS];
} Entry;

G_STATIC_ASSERT (sizeof (Entry) == 8 * sizeof (FrondPixel));

static FrondPixel
get_columns (FrondAffine m)
{
  return (FrondPixel) { (float) m.a, (float) m.c, (float) m.b, (float) m.d };
}

static Entry
make_entry (const FrondTraceStep *step)
{
  const FrondAffine before = step->warp.before, after = step->warp.after;
  Entry entry = {
    get_columns (before),
    get_columns (after),
    { (float) before.e, (float) before.f, (float) after.e, (float) after.f },
    { (float) step->warp.inverse, (float) step->branch,
      (float) fabs (frond_affine_det (before) * frond_affine_det (after)),
      frond_trace_step_can_tear (step) ? 1.0F : 0.0F },
    step->tint,
    { (float) step->parts.first, (float) step->parts.end },
  };
  memcpy (entry.parameters, step->warp.parameters, sizeof entry.parameters);
  return entry;
}

static FrondSheet *
make_table (FrondBackend *backend, const FrondTrace *trace, FrondTask *task)
{
  const int per_row = ROW * sizeof (FrondPixel) / sizeof (Entry);
  const int rows = trace->n_steps / per_row + 1;
  g_autofree Entry *entries = g_new0 (Entry, (gsize) rows * (gsize) per_row);
  for (int i = 0; i < trace->n_steps; i++)
    entries[i] = make_entry (&trace->steps[i]);
  return frond_gpu_sheet_new (backend, ROW, rows, &entries->before, task);
}

static void
set_uniforms (GLuint program, const FrondTrace *trace)
{
  frond_gl_set_int (program, "source", 1);
  frond_gl_set_int (program, "known", 2);
  frond_gl_set_int (program, "source_top", trace->source.top_level);
  frond_gl_set_int (program, "known_top", trace->known.top_level);
  frond_gl_set_int (program, "root_first", trace->root.first);
  frond_gl_set_int (program, "root_end", trace->root.end);
  frond_gl_set_int (program, "budget", trace->budget);
  frond_gl_set_int (program, "is_sheet", trace->is_sheet);
  frond_gl_set_vec2 (program, "low_bound", trace->bounds.x0, trace->bounds.y0);
  frond_gl_set_vec2 (program, "high_bound", trace->bounds.x1, trace->bounds.y1);
  frond_gl_set_vec2 (program, "low_support", trace->support.x0, trace->support.y0);
  frond_gl_set_vec2 (program, "high_support", trace->support.x1, trace->support.y1);
}

static void
draw_tiles (FrondGpu *gpu, GLuint program, const FrondSheet *target, FrondAffine to_plane,
            FrondTask *task)
{
  FrondPace pace = frond_pace_start (1, MAX_BATCH_TILES);
  for (int y = 0; y < target->height; y += TILE)
    for (int x = 0; x < target->width && frond_task_ok (task); x += TILE)
    {
      const int width = MIN (TILE, target->width - x), height = MIN (TILE, target->height - y);
      glViewport (x, y, width, height);
      frond_gl_set_vec2 (program, "target_size", width, height);
      frond_gl_set_affine (program, "to_plane",
                           frond_affine_compose (to_plane, frond_affine_shift (x, y)));
      glDrawArrays (GL_TRIANGLES, 0, 3);
      frond_batches_add (&gpu->batches, &pace, 1, task);
    }
}

void
frond_gpu_trace (FrondBackend *backend, FrondSheet *target, const FrondTrace *trace,
                 FrondTask *task)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  const GLuint program =
      frond_programs_use (gpu->programs, FROND_PROGRAM_WARPS + FROND_WARP_TRACE, task);
  FrondSheet *table = make_table (backend, trace, task);
  if (frond_gpu_bind_target (target, task))
  {
    glClear (GL_COLOR_BUFFER_BIT);
    set_uniforms (program, trace);
    frond_gpu_bind_sources (table, trace->source.sheet, trace->known.sheet);
    glBindVertexArray (gpu->no_attributes);
    draw_tiles (gpu, program, target, trace->to_plane, task);
    frond_gpu_bind_sources (NULL, NULL, NULL);
    frond_gpu_restore_state (gpu);
  }
  frond_gpu_sheet_free (backend, table);
}
