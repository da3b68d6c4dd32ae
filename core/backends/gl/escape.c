/* Escape time on the GPU. */
#include "backends/gl/private.h"

/* A draw call covers a tile, which is small because a pixel can take thousands of steps. A sheet of
 * many tiles is read back at once. */
#define TILE 128
#define SHEET 2048
#define MAX_BATCH_TILES 64
#define GOLDEN_RATIO 0.6180339887498949
#define MAPS_PER_ROW 256

typedef struct
{
  FrondGpu *gpu;
  const FrondEscapeSearch *search;
  FrondImage *image;
  FrondTask *task;
  FrondSheet *table;
  GLuint program;
  double n_drawn; /* pixels */
} Job;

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

/* A step that visits each of @count tiles once, and leaves no two in a row close together. */
static int
choose_stride (int count)
{
  for (int stride = (int) ceil (GOLDEN_RATIO * count);; stride++)
  {
    int divisor = count;
    for (int rest = stride; rest > 0;)
    {
      const int next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    if (divisor == 1)
      return stride;
  }
}

/* Tiles differ a thousandfold in cost. They are taken in a scattered order, so that each batch is a
 * fair sample of the sheet and its time foretells that of the next. */
static void
draw_tiles (Job *job, const FrondSheet *sheet, int left, int bottom)
{
  const GArray *starts = job->search->starts;
  const int columns = (sheet->width + TILE - 1) / TILE;
  const int count = columns * ((sheet->height + TILE - 1) / TILE), stride = choose_stride (count);
  FrondPace pace = frond_pace_start (1, MAX_BATCH_TILES);
  for (int i = 0; i < count && frond_task_ok (job->task); i++)
  {
    const div_t tile = div (i * stride % count, columns);
    const int x = TILE * tile.rem, y = TILE * tile.quot;
    const int width = MIN (TILE, sheet->width - x), height = MIN (TILE, sheet->height - y);
    glViewport (x, y, width, height);
    frond_gl_set_vec2 (job->program, "target_size", width, height);
    for (guint k = 0; k < starts->len && frond_task_ok (job->task); k++)
    {
      frond_gl_set_affine (job->program, "start",
                           frond_affine_compose (g_array_index (starts, FrondAffine, k),
                                                 frond_affine_shift (left + x, bottom + y)));
      glDrawArrays (GL_TRIANGLES, 0, 3);
      frond_batches_add (&job->gpu->batches, &pace, 1, job->task);
    }
    job->n_drawn += width * height;
    frond_task_report (job->task, 0.95 * job->n_drawn / (double) frond_image_count (job->image));
  }
}

static void
draw_sheet (Job *job, int left, int bottom, int side)
{
  FrondBackend *backend = &job->gpu->backend;
  FrondImage *image = job->image;
  FrondSheet *sheet = frond_gpu_sheet_new (backend, MIN (side, image->width - left),
                                           MIN (side, image->height - bottom), NULL, job->task);
  if (frond_gpu_bind_target (sheet, job->task))
  {
    glClear (GL_COLOR_BUFFER_BIT);
    frond_gpu_bind_sources (job->table, NULL, NULL);
    draw_tiles (job, sheet, left, bottom);
  }
  frond_gpu_read (backend, sheet, frond_image_row (image, bottom) + left, image->width, job->task);
  frond_gpu_sheet_free (backend, sheet);
}

void
frond_gpu_escape (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                  FrondTask *task)
{
  FrondGpu *gpu = (FrondGpu *) backend;
  Job job = { gpu, search, image, task };
  job.program = frond_programs_use (gpu->programs, FROND_PROGRAM_ESCAPE, task);
  if (!job.program)
    return;
  job.table = make_table (backend, search->inverses, task);
  frond_gl_set_int (job.program, "n_maps", (int) search->inverses->len);
  frond_gl_set_int (job.program, "depth", search->depth);
  frond_gl_set_int (job.program, "max_steps", FROND_ESCAPE_STEPS);
  glBindVertexArray (gpu->no_attributes);
  glBlendEquation (GL_MAX);
  const int side = MIN (SHEET, backend->max_size);
  for (int bottom = 0; bottom < image->height; bottom += side)
    for (int left = 0; left < image->width && frond_task_ok (task); left += side)
      draw_sheet (&job, left, bottom, side);
  glBlendEquation (GL_FUNC_ADD);
  frond_gpu_restore_state (gpu);
  frond_gpu_sheet_free (backend, job.table);
}
