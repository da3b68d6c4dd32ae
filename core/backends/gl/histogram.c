#include "backends/gl/histogram.h"

/* Bins are read back in bands of about so many, so that main memory holds no second copy. */
#define BAND_BINS (1 << 21)

/* As in shaders/drain.vert. */
enum
{
  STAGE_SUM,
  STAGE_STORE,
  STAGE_CLEAR,
};

static FrondSheet *
make_empty_sheet (FrondGpu *gpu, int width, int height, FrondTask *task)
{
  FrondSheet *sheet = frond_gpu_sheet_new (&gpu->backend, width, height, NULL, task);
  frond_gpu_draw (&gpu->backend, sheet, NULL, 0, FROND_DRAW_CLEAR, task);
  return sheet;
}

FrondGpuHistogram
frond_gpu_histogram_new (FrondGpu *gpu, int width, int height, FrondTask *task)
{
  FrondGpuHistogram histogram = { gpu };
  histogram.hits = make_empty_sheet (gpu, width, height, task);
  histogram.drained = make_empty_sheet (gpu, width, height, task);
  histogram.probed = make_empty_sheet (gpu, FROND_DRAIN_PROBES, 1, task);
  return histogram;
}

void
frond_gpu_histogram_clear (FrondGpuHistogram *histogram)
{
  frond_gpu_discard_sheet (histogram->gpu, g_steal_pointer (&histogram->hits));
  frond_gpu_discard_sheet (histogram->gpu, g_steal_pointer (&histogram->drained));
  frond_gpu_discard_sheet (histogram->gpu, g_steal_pointer (&histogram->probed));
}

/* Several probes can name one bin. They all write the same value, and nothing is blended, so its
 * hits still count once. */
void
frond_gpu_histogram_drain (FrondGpuHistogram *histogram, int first, FrondTask *task)
{
  const GLuint program = frond_programs_use (histogram->gpu->programs, FROND_PROGRAM_DRAIN, task);
  if (!program)
    return;
  const FrondSheet *targets[] = {
    [STAGE_SUM] = histogram->probed,
    [STAGE_STORE] = histogram->drained,
    [STAGE_CLEAR] = histogram->hits,
  };
  frond_gl_set_int (program, "drained", 1);
  frond_gl_set_int (program, "first", first);
  glDisable (GL_BLEND);
  for (int stage = 0; stage <= STAGE_CLEAR && frond_gpu_bind_target (targets[stage], task); stage++)
  {
    if (stage == STAGE_SUM)
      frond_gpu_bind_sources (histogram->hits, histogram->drained, NULL);
    else
      frond_gpu_bind_sources (histogram->probed, histogram->probed, NULL);
    frond_gl_set_int (program, "stage", stage);
    frond_gl_set_vec2 (program, "target_size", targets[stage]->width, targets[stage]->height);
    glDrawArrays (GL_POINTS, first, FROND_DRAIN_PROBES);
  }
  glEnable (GL_BLEND);
  histogram->was_drained = TRUE;
}

static void
add_sheet (const FrondSheet *sheet, FrondImage *band, FrondPixel scale, FrondPixel *pixels,
           gssize stride, FrondTask *task)
{
  if (!frond_gpu_bind_target (sheet, task))
    return;
  glPixelStorei (GL_PACK_ROW_LENGTH, 0);
  for (int bottom = 0; bottom < sheet->height && frond_task_ok (task); bottom += band->height)
  {
    const int rows = MIN (band->height, sheet->height - bottom);
    glReadPixels (0, bottom, sheet->width, rows, GL_RGBA, GL_FLOAT, band->pixels);
    frond_gl_check (&task->error);
    for (int y = 0; y < rows; y++)
      for (int x = 0; x < sheet->width; x++)
        pixels[(bottom + y) * stride + x] += scale * frond_image_row (band, y)[x];
  }
}

void
frond_gpu_histogram_read (const FrondGpuHistogram *histogram, FrondPixel scale, FrondPixel *pixels,
                          gssize stride, FrondTask *task)
{
  if (!frond_batches_finish (&histogram->gpu->batches, task))
    return;
  const FrondSheet *hits = histogram->hits;
  g_autoptr (FrondImage) band = frond_image_new_unset (
      hits->width, MIN (BAND_BINS / hits->width, hits->height), &task->error);
  if (!band)
    return;
  add_sheet (hits, band, scale, pixels, stride, task);
  if (histogram->was_drained)
    add_sheet (histogram->drained, band, scale, pixels, stride, task);
}
