/* Nonlinear feedback on the CPU. It has inverses, but no meshes. */
#include "backends/cpu/private.h"

#define MAX_LEVELS 14
#define BAND 16

typedef struct
{
  FrondWarper warper;
  const FrondKernels *kernels;
  FrondImage *levels[MAX_LEVELS], *target;
  int top_level; /* two texels a side */
  const FrondWarpPass *pass;
  const FrondWarpUpdate *update;
  int level; /* that is being made */
  GCancellable *cancellable;
} Warper;

static void
resize (FrondImage **image, int width, int height, FrondTask *task)
{
  if (!frond_task_ok (task) || (*image && (*image)->width == width && (*image)->height == height))
    return;
  frond_image_free (*image);
  *image = frond_image_new (width, height, &task->error);
}

static void
reduce_row (guint y, guint slot, gpointer data)
{
  const Warper *self = data;
  const FrondPixel *low = frond_image_row (self->levels[self->level - 1], 2 * (int) y),
                   *high = low + self->levels[self->level - 1]->width;
  FrondPixel *row = frond_image_row (self->levels[self->level], (int) y);
  for (gssize x = 0; x < self->levels[self->level]->width; x++)
    row[x] = (low[2 * x] + low[2 * x + 1] + high[2 * x] + high[2 * x + 1]) / 4;
}

static void
reduce (Warper *self, int size, FrondTask *task)
{
  for (self->top_level = 0; size > 2; size /= 2)
  {
    self->level = ++self->top_level;
    resize (&self->levels[self->level], size / 2, size / 2, task);
    frond_task_run (task, size > 256 ? task->threads : 1, (guint) size / 2, reduce_row, self);
  }
}

void
frond_cpu_warp_load (FrondWarper *warper, const FrondImage *sheet, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  if (!frond_task_ok (task))
    return;
  frond_image_free (self->levels[0]);
  self->levels[0] = frond_image_copy (sheet, &task->error);
  reduce (self, sheet->width, task);
}

static void
draw_band (guint index, guint slot, gpointer data)
{
  const Warper *self = data;
  const FrondWarpPass *pass = self->pass;
  const int top = (int) index * BAND;
  const FrondBand band = { frond_image_row (self->target, top), pass->width, pass->width, top,
                           MIN (top + BAND, pass->height) };
  memset (band.first, 0, (gsize) (band.bottom - top) * (gsize) pass->width * sizeof (FrondPixel));
  guint mode = frond_cpu_flush_denormals ();
  for (guint i = 0; i < pass->n_warps && !g_cancellable_is_cancelled (self->cancellable); i++)
    self->kernels->warp (&(FrondWarpJob) { pass, &pass->warps[i], self->levels, self->top_level },
                         &band);
  frond_cpu_restore (mode);
}

void
frond_cpu_warp_draw (FrondWarper *warper, const FrondWarpPass *pass, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  self->pass = pass;
  self->cancellable = task->cancellable;
  resize (&self->target, pass->width, pass->height, task);
  frond_task_run (task, pass->width > 32 ? task->threads : 1,
                  (guint) (pass->height + BAND - 1) / BAND, draw_band, self);
}

/* As in shaders/settle.frag. */
static FrondPixel
flow (FrondPixel here, FrondPixel there, float sharpness)
{
  float step = sharpness * (here[3] - there[3]);
  if (step > 0)
    return there * MIN (step / MAX (there[3], 1e-30F), 0.125F);
  return here * -MIN (-step / MAX (here[3], 1e-30F), 0.125F);
}

static void
settle_row (guint index, guint slot, gpointer data)
{
  const Warper *self = data;
  const FrondWarpUpdate update = *self->update;
  const int y = (int) index, last = self->target->width - 1;
  const FrondPixel *row = frond_image_row (self->target, y),
                   *low = frond_image_row (self->target, MAX (y - 1, 0)),
                   *high = frond_image_row (self->target, MIN (y + 1, last));
  FrondPixel *result = frond_image_row (self->levels[0], y);
  guint mode = frond_cpu_flush_denormals ();
  for (int x = 0; x <= last; x++)
  {
    FrondPixel value = row[x];
    const FrondPixel around[] = { row[MAX (x - 1, 0)], row[MIN (x + 1, last)], low[x], high[x] };
    for (int k = 0; update.sharpness > 0 && k < 4; k++)
      value += flow (row[x], around[k], update.sharpness);
    value *= update.scale;
    if (update.light)
    {
      FrondPixel light = frond_image_row (update.light, y)[x];
      for (int c = 0; c < 3; c++)
        value[c] = MIN (value[c] + light[c], light[3]);
      value[3] = frond_pixel_peak (value);
    }
    result[x] = value;
  }
  frond_cpu_restore (mode);
}

void
frond_cpu_warp_update (FrondWarper *warper, const FrondWarpUpdate *update, FrondTask *task)
{
  Warper *self = (Warper *) warper;
  if (!frond_task_ok (task))
    return;
  int size = self->target->width;
  self->update = update;
  resize (&self->levels[0], size, size, task);
  frond_task_run (task, size > 128 ? task->threads : 1, (guint) size, settle_row, self);
  reduce (self, size, task);
}

FrondImage *
frond_cpu_warp_read_source (FrondWarper *warper, int size, FrondTask *task)
{
  FrondImage **level = ((Warper *) warper)->levels;
  if (!frond_task_ok (task))
    return NULL;
  while ((*level)->width > size)
    level++;
  return frond_image_copy (*level, &task->error);
}

void
frond_cpu_warp_read_target (FrondWarper *warper, FrondPixel *pixels, int stride, FrondTask *task)
{
  const FrondImage *target = ((Warper *) warper)->target;
  for (int y = 0; frond_task_ok (task) && y < target->height; y++)
    memcpy (pixels + (gssize) y * stride, frond_image_row (target, y),
            (gsize) target->width * sizeof *pixels);
}

void
frond_cpu_warper_free (FrondWarper *warper)
{
  Warper *self = (Warper *) warper;
  for (int i = 0; i < MAX_LEVELS; i++)
    frond_image_free (self->levels[i]);
  frond_image_free (self->target);
  g_free (self);
}

FrondWarper *
frond_cpu_warper_new (FrondBackend *backend)
{
  Warper *self = g_new0 (Warper, 1);
  self->warper.backend = backend;
  self->kernels = frond_cpu_get_kernels (backend);
  return &self->warper;
}
