/* A chain of the chaos game that stays on the GPU between renders. */
#include "backends/gl/develop.h"
#include "backends/gl/particles.h"
#include "develop/develop.h"

/* A piece of the plan that fits in a texture. Each sees the same points, so they join without a
 * seam. */
typedef struct
{
  int x, y;
  FrondGpuHistogram histogram;
  FrondParticles *particles;
} Tile;

typedef struct
{
  FrondAccumulator base;
  FrondPlan plan;
  FrondFlame *flame;
  Tile *tiles;
  int n_tiles;
  guint64 n_samples;
} Accumulator;

static void
start_tile (Accumulator *self, Tile *tile, int side, FrondTask *task)
{
  FrondPlan plan = self->plan;
  plan.width = MIN (side, plan.width - tile->x);
  plan.height = MIN (side, plan.height - tile->y);
  plan.to_pixels = frond_affine_compose (frond_affine_shift (-tile->x, -tile->y), plan.to_pixels);
  tile->histogram =
      frond_gpu_histogram_new ((FrondGpu *) self->base.backend, plan.width, plan.height, task);
  tile->particles = frond_particles_new (self->flame, &plan, &tile->histogram, task);
}

FrondAccumulator *
frond_gpu_accumulator_new (FrondBackend *backend, const FrondPlan *plan, int channel, gsize memory,
                           FrondTask *task)
{
  /* The memory of an accumulator that has just been freed may be needed for this one. */
  frond_garbage_collect (((FrondGpu *) backend)->garbage);
  const int side = MIN (backend->max_size, FROND_MAX_HISTOGRAM_SIDE);
  const int columns = (plan->width + side - 1) / side;
  Accumulator *self = g_new0 (Accumulator, 1);
  self->plan = *plan;
  self->flame =
      frond_flame_new (plan->system, channel, plan->system->is_flame ? NULL : &plan->survey->frame);
  self->n_tiles = columns * ((plan->height + side - 1) / side);
  self->base =
      (FrondAccumulator) { backend, .open_ended = TRUE, .can_develop = self->n_tiles == 1 };
  self->tiles = g_new0 (Tile, self->n_tiles);
  for (int i = 0; i < self->n_tiles; i++)
  {
    self->tiles[i] = (Tile) { i % columns * side, i / columns * side };
    start_tile (self, &self->tiles[i], side, task);
  }
  return &self->base;
}

void
frond_gpu_accumulator_free (FrondAccumulator *accumulator)
{
  Accumulator *self = (Accumulator *) accumulator;
  for (int i = 0; i < self->n_tiles; i++)
  {
    frond_particles_free (self->tiles[i].particles);
    frond_gpu_histogram_clear (&self->tiles[i].histogram);
  }
  frond_flame_free (self->flame);
  g_free (self->tiles);
  g_free (self);
}

void
frond_gpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task)
{
  Accumulator *self = (Accumulator *) accumulator;
  const FrondSpan span = task->span;
  const guint64 n_samples = (guint64) CLAMP (ceil (quality * self->plan.n_pixels), 1, 0x1p62);
  self->n_samples = MAX (self->n_samples, n_samples);
  for (int i = 0; i < self->n_tiles; i++)
  {
    task->span = frond_span_divide (span, i, self->n_tiles);
    frond_particles_advance (self->tiles[i].particles, self->n_samples, task);
  }
  task->span = span;
}

/* The share of the measure that one hit is. */
static float
get_hit_share (const Accumulator *self)
{
  return 1 / (float) MAX (self->n_samples, 1);
}

void
frond_gpu_accumulator_read (FrondAccumulator *accumulator, FrondPixel scale, FrondImage **image,
                            gboolean last, FrondTask *task)
{
  const Accumulator *self = (Accumulator *) accumulator;
  if (!*image && frond_task_ok (task))
    *image = frond_image_new (self->plan.width, self->plan.height, &task->error);
  for (int i = 0; *image && i < self->n_tiles; i++)
  {
    const Tile *tile = &self->tiles[i];
    frond_gpu_histogram_read (&tile->histogram, scale * get_hit_share (self),
                              frond_image_row (*image, tile->y) + tile->x, self->plan.width, task);
  }
}

FrondImage *
frond_gpu_accumulator_develop (FrondAccumulator *accumulator, const FrondPlan *plan, FrondGrid grid,
                               const FrondTone *tone, FrondTask *task)
{
  const Accumulator *self = (Accumulator *) accumulator;
  if (frond_gpu_can_develop (accumulator->backend, grid, tone))
    return frond_gpu_develop (&self->tiles->histogram, get_hit_share (self), plan, grid, tone,
                              task);
  g_autoptr (FrondImage) measure = NULL;
  frond_gpu_accumulator_read (accumulator, (FrondPixel) { 1, 1, 1, 1 }, &measure, FALSE, task);
  if (!frond_task_ok (task))
    return NULL;
  return frond_develop_flame (measure, plan, grid, tone, frond_cpu_kernels_or_best (), task);
}
