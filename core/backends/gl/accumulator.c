/* A chain of the chaos game that stays on the GPU between renders. */
#include "backends/gl/develop.h"
#include "backends/gl/particles.h"
#include "develop/develop.h"
#include "kernels/cloud.h"

/* The parts of a sum take turns of at least so many samples on average. */
#define TURN_SAMPLES 0x1p17

/* A piece of the plan that fits in a texture. Each sees the same points, so they join without a
 * seam. */
typedef struct
{
  int x, y;
  FrondGpuHistogram histogram;
  FrondParticles **particles; /* for each part */
} Tile;

typedef struct
{
  FrondPlan plan;
  FrondFlame *flame;
  guint64 n_samples;
} Part;

typedef struct
{
  FrondAccumulator base;
  FrondPlan plan;
  Part *parts;
  guint n_parts;
  Tile *tiles;
  int n_tiles;
  double quality; /* so far */
} Accumulator;

static void
start_tile (Accumulator *self, Tile *tile, int side, FrondTask *task)
{
  const int width = MIN (side, self->plan.width - tile->x),
            height = MIN (side, self->plan.height - tile->y);
  tile->histogram = frond_gpu_histogram_new ((FrondGpu *) self->base.backend, width, height, task);
  tile->particles = g_new (FrondParticles *, self->n_parts);
  for (guint i = 0; i < self->n_parts; i++)
  {
    FrondPlan plan = self->parts[i].plan;
    plan.width = width;
    plan.height = height;
    plan.to_pixels = frond_affine_compose (frond_affine_shift (-tile->x, -tile->y), plan.to_pixels);
    tile->particles[i] = frond_particles_new (self->parts[i].flame, &plan, &tile->histogram, task);
  }
}

/* Sums of floats depend on their order, so parts take their turns at fixed qualities. */
static double
choose_step (const Accumulator *self)
{
  if (self->n_parts == 1)
    return 0;
  return exp2 (MAX (ceil (log2 (TURN_SAMPLES * self->n_parts / self->plan.n_pixels)), 0));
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
  self->n_parts = frond_system_count_parts (plan->system);
  self->parts = g_new0 (Part, self->n_parts);
  for (guint i = 0; i < self->n_parts; i++)
  {
    Part *part = &self->parts[i];
    part->plan = frond_plan_get_part (plan, i);
    part->flame = frond_flame_new_with_clouds (
        part->plan.system, channel, plan->system->is_flame ? NULL : &plan->survey->frame,
        frond_clouds_choose_size (plan->n_pixels, self->n_parts), part->plan.seed);
  }
  self->n_tiles = columns * ((plan->height + side - 1) / side);
  self->base = (FrondAccumulator) { backend, choose_step (self), .open_ended = TRUE,
                                    .can_develop = self->n_tiles == 1 };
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
    for (guint k = 0; k < self->n_parts; k++)
      frond_particles_free (self->tiles[i].particles[k]);
    g_free (self->tiles[i].particles);
    frond_gpu_histogram_clear (&self->tiles[i].histogram);
  }
  for (guint k = 0; k < self->n_parts; k++)
    frond_flame_free (self->parts[k].flame);
  g_free (self->parts);
  g_free (self->tiles);
  g_free (self);
}

static void
take_turns (Accumulator *self, double quality, FrondSpan span, FrondTask *task)
{
  for (guint k = 0; k < self->n_parts && frond_task_ok (task); k++)
  {
    Part *part = &self->parts[k];
    part->n_samples = (guint64) CLAMP (ceil (quality * part->plan.n_pixels), 1, 0x1p62);
    for (int i = 0; i < self->n_tiles; i++)
    {
      task->span = frond_span_divide (span, (int) k * self->n_tiles + i,
                                      (int) self->n_parts * self->n_tiles);
      frond_particles_advance (self->tiles[i].particles[k], part->n_samples, task);
    }
  }
  self->quality = quality;
}

void
frond_gpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task)
{
  Accumulator *self = (Accumulator *) accumulator;
  const FrondSpan span = task->span;
  const double first = self->quality, step = accumulator->step;
  while (self->quality < quality && frond_task_ok (task))
  {
    const double end = step > 0 ? MIN (self->quality + step, quality) : quality;
    take_turns (self, end,
                frond_span_narrow (span, (self->quality - first) / (quality - first),
                                   (end - first) / (quality - first)),
                task);
  }
  task->span = span;
}

/* The share of the measure that one hit is. */
static float
get_hit_share (const Accumulator *self)
{
  guint64 n_samples = 0;
  for (guint k = 0; k < self->n_parts; k++)
    n_samples += self->parts[k].n_samples;
  return (float) frond_system_get_mass (self->plan.system) / (float) MAX (n_samples, 1);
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
