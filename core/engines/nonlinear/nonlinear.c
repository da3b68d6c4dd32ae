#include "engines/nonlinear/nonlinear.h"

#include "engines/source.h"
#include "plan/bounds.h"
#include "plan/fold.h"

/* A measure starts from sampled points, and a coarser level would only spread them too far. */
#define FIRST_SIZE 128
#define FIRST_LIT_SIZE 32
#define LARGEST 2048
#define TILE 1024
#define PROBE_SIZE 128 /* the change is measured on a level this large, or up to twice that */
#define TRACE_SIZE 256
#define WARM_PASSES 4
#define SOURCE_SIDE 512
/* A bilinear lookup blurs by a variance of 1/6, which steepening by half of that undoes. */
#define SHARPNESS (1.0F / 12)

typedef struct
{
  const FrondWarpDomain *domain;
  const FrondPlan *plan;
  const FrondBackendOps *ops;
  FrondWarper *warper;
  FrondTask *task;
  FrondEffort effort;
  int size;               /* of the source */
  FrondPixel norm;        /* brings its mass to 1 */
  double kept;            /* the share of that which came through the last pass */
  FrondWarpUpdate update; /* of the last pass */
  FrondImage *probe;      /* its level that was read last */
  FrondImage *source;     /* G over its own square */
  FrondImage *light;      /* G on the sheet */
} Job;

FrondEffort
frond_nonlinear_choose_effort (const FrondPlan *plan, const FrondWarper *warper,
                               const FrondTask *task)
{
  plan = frond_plan_get_whole (plan);
  double care = CLAMP (frond_plan_get_samples_per_bin (plan) / FROND_DEFAULT_QUALITY, 0.01, 16);
  double wanted = MAX (1.4 * sqrt ((double) plan->width * plan->height), 256) * pow (care, 0.3);
  FrondEffort effort = { plan->kind == FROND_PLAN_CONDENSATION ? FIRST_LIT_SIZE : FIRST_SIZE,
                         FIRST_SIZE, 0.01 / sqrt (care) };
  while (effort.size < MIN (wanted, MIN (LARGEST, warper->backend->max_size))
         && 16.0 * sizeof (FrondPixel) * effort.size * effort.size <= (double) task->memory)
    effort.size *= 2;
  return effort;
}

/* Where the edges of a sheet's texels lie in the plane. */
static double *
list_edges (int size)
{
  double *edges = g_new (double, size + 1);
  for (int i = 0; i <= size; i++)
    edges[i] = frond_warp_expand (2.0 * i / size - 1);
  return edges;
}

/* A few of the chaos game's points are a good start. Where the maps have several attractors, they
 * also share the mass among them as that engine does. */
static void
seed (Job *job, int size)
{
  g_autoptr (FrondImage) sheet = frond_image_new (size, size, &job->task->error);
  FrondAffine to_plane = frond_affine_invert (job->domain->to_scene);
  FrondPixel value = frond_warps_carry_index (job->plan) ? (FrondPixel) { 0, 0.08F, 0, 1 }
                                                         : (FrondPixel) { 1, 1, 1, 1 };
  const int count = FROND_WARP_DOMAIN_POINTS;
  for (int i = 0; sheet && job->plan->kind != FROND_PLAN_CONDENSATION && i < count; i++)
  {
    FrondPoint p = frond_affine_apply (to_plane, job->domain->points[i]);
    frond_image_row (sheet,
                     (int) ((frond_warp_squeeze (p.y) + 1) * 0.49999
                            * size))[(int) ((frond_warp_squeeze (p.x) + 1) * 0.49999 * size)] +=
        value * ((float) size * (float) size / count);
  }
  job->ops->warp_load (job->warper, sheet, job->task);
  job->size = size;
}

/* Moves the last frame's sheet to this frame's plane, texel by texel. */
static void
restore (Job *job, const FrondWarmStart *warm_start)
{
  const int size = warm_start->texels->width;
  FrondWarp warp = { NULL,
                     frond_inverse_find (FROND_VARIATION_LINEAR),
                     1,
                     .before = FROND_AFFINE_IDENTITY,
                     .after = frond_affine_compose (frond_affine_invert (warm_start->to_scene),
                                                    job->domain->to_scene),
                     .colors = { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 } } };
  job->ops->warp_load (job->warper, warm_start->texels, job->task);
  job->ops->warp_draw (job->warper, &(FrondWarpPass) { &warp, 1, size, size, TRUE, .scale = 1 },
                       job->task);
  job->ops->warp_update (job->warper, &(FrondWarpUpdate) { { 1, 1, 1, 1 } }, job->task);
  job->size = size;
}

static void
make_light (Job *job, int size)
{
  if (job->plan->kind != FROND_PLAN_CONDENSATION || (job->light && job->light->width == size)
      || !frond_task_ok (job->task))
    return;
  frond_image_free (job->light);
  job->light = frond_image_new (size, size, &job->task->error);
  const FrondAffine to_scene = job->domain->to_scene;
  const FrondAffine to_source =
      frond_affine_compose (frond_source_get_square (job->plan, SOURCE_SIDE), to_scene);
  g_autofree double *edges = list_edges (size);
  const int n = CLAMP (2048 / size, 2, 8);
  for (int y = 0; job->light && y < size; y++)
    for (int x = 0; x < size; x++)
    {
      FrondBox texel = { edges[x], edges[y], edges[x + 1], edges[y + 1] };
      FrondAffine part = frond_affine_compose (to_source, frond_box_frame (texel));
      FrondBox square = { 0, 0, SOURCE_SIDE - 1e-6, SOURCE_SIDE - 1e-6 };
      gboolean near = !frond_box_is_empty (
          frond_box_intersect (frond_box_transform (texel, to_source), square));
      FrondPixel sum = { 0 };
      for (int k = 0; near && k < n * n; k++)
      {
        div_t at = div (k, n);
        FrondPoint p =
            frond_affine_apply (part, (FrondPoint) { (at.rem + 0.5) / n, (at.quot + 0.5) / n });
        if (frond_box_contains (square, p))
          sum += frond_image_row (job->source, (int) p.y)[(int) p.x] / (float) (n * n);
      }
      sum[3] = 1;
      frond_image_row (job->light, y)[x] = sum * (float) (frond_box_area (texel) * size * size);
    }
}

static int
probe_size_for (int size)
{
  return MAX (MIN (size, PROBE_SIZE), MIN (size / 4, 2 * PROBE_SIZE));
}

/* Reads a level of the source, to set the norm and to return how far it has moved. */
static double
measure (Job *job, int size)
{
  g_autoptr (FrondImage) before = g_steal_pointer (&job->probe);
  FrondImage *now = job->probe =
      job->ops->warp_read_source (job->warper, probe_size_for (size), job->task);
  if (!now)
    return 0;
  double sums[FROND_CHANNELS] = { 0 }, change = 0, total = 0;
  for (gsize i = 0; i < frond_image_count (now); i++)
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      sums[channel] += now->pixels[i][channel] / (double) frond_image_count (now);
  const FrondPixel old_norm = job->norm;
  job->kept = job->plan->kind == FROND_PLAN_CONDENSATION ? 1 : sums[FROND_CHANNEL_PLAIN];
  for (int channel = 0; job->plan->kind != FROND_PLAN_CONDENSATION && channel < FROND_CHANNELS;
       channel++)
    job->norm[channel] =
        (float) (1 / MAX (sums[job->plan->system->blend ? FROND_CHANNEL_PLAIN : channel], 1e-20));
  if (!before || before->width != now->width)
    return INFINITY;
  for (gsize i = 0; i < frond_image_count (now); i++)
  {
    FrondPixel value = now->pixels[i] * job->norm, step = value - before->pixels[i] * old_norm;
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
    {
      change += fabsf (step[channel]);
      total += fabsf (value[channel]);
    }
  }
  return total > 0 ? change / total : 0;
}

static void
run_pass (Job *job, const GArray *warps, int size, gboolean sharpen)
{
  make_light (job, size);
  float ratio = (float) size / (float) job->size;
  FrondWarpPass pass = { (FrondWarp *) warps->data, warps->len, size, size, TRUE,
                         .scale = ratio * ratio };
  job->ops->warp_draw (job->warper, &pass, job->task);
  job->update = (FrondWarpUpdate) { job->norm, job->light, sharpen ? SHARPNESS : 0 };
  job->ops->warp_update (job->warper, &job->update, job->task);
  job->size = size;
}

static void
settle_level (Job *job, int size, int max_passes)
{
  g_autoptr (GArray) warps = frond_warps_new (job->domain, FROND_WARPS_ITERATED, size);
  /* What a coarse level leaves undone costs four times as much on the next. */
  double tolerance = job->effort.tolerance * MAX ((double) size / job->effort.size, 0.2),
         last = INFINITY;
  /* So that even the first pass has something to be compared with. */
  if (job->probe && size == 2 * job->size && probe_size_for (size) <= job->size)
    measure (job, size);
  for (int pass = 0; pass < max_passes && frond_task_ok (job->task); pass++)
  {
    run_pass (job, warps, size, FALSE);
    double change = measure (job, size);
    /* The changes fall geometrically, so what remains is change * rate / (1 - rate). */
    double rate = isfinite (last) && last > 0 ? MIN (change / last, 0.98) : 0.6;
    if (change * rate / (1 - rate) <= tolerance)
      break;
    last = change;
  }
  /* Only at the end: where a map lands on whole texels there is no blur to undo. */
  job->update.sharpness = SHARPNESS;
  if (size == job->effort.size)
    job->ops->warp_update (job->warper, &job->update, job->task);
}

static void
iterate (Job *job)
{
  FrondWarmStart *warm_start = job->plan->warm_start;
  const FrondEffort effort = job->effort;
  if (warm_start && warm_start->texels && warm_start->squeezed && !job->plan->is_strip)
  {
    restore (job, warm_start);
    measure (job, job->size);
    settle_level (job, MIN (job->size, effort.size), WARM_PASSES - 1);
    if (job->size < effort.size)
      settle_level (job, effort.size, 1);
  }
  else
  {
    seed (job, MIN (effort.first_size, FIRST_SIZE));
    for (int size = effort.first_size; size <= effort.size; size *= 2)
    {
      /* A level that starts from nothing must have all the passes it needs. */
      settle_level (job, size,
                    size == effort.first_size
                        ? 400
                        : (int) CLAMP (0.6 / effort.tolerance * 65536 / size / size, 6, 200));
      frond_task_report (job->task, 0.8 * size / effort.size);
    }
  }
  if (warm_start)
  {
    frond_image_free (warm_start->texels);
    *warm_start = (FrondWarmStart) { job->ops->warp_read_source (
                                         job->warper, MIN (job->size, TRACE_SIZE), job->task),
                                     job->domain->to_scene, .squeezed = TRUE };
  }
}

static void
draw_view (Job *job, const GArray *warps, FrondImage *image)
{
  const FrondPlan *plan = job->plan;
  FrondAffine to_plane =
      frond_affine_invert (frond_affine_compose (plan->to_pixels, job->domain->to_scene));
  g_autoptr (FrondImage) palette =
      frond_warps_carry_index (plan)
          ? frond_warps_blur_palette (plan->system->scene, &job->task->error)
          : NULL;
  FrondWarpPass pass = { (FrondWarp *) warps->data, warps->len, .palette = palette };
  pass.scale =
      (float) (1 / (plan->kind == FROND_PLAN_CONDENSATION ? fabs (frond_affine_det (to_plane)) : 1)
               / job->size / job->size);
  g_autoptr (GArray) shifts =
      frond_fold_list_shifts (plan, frond_bounds_get_folded (plan), job->task);
  g_autoptr (FrondImage) tile =
      frond_task_ok (job->task)
          ? frond_image_new (TILE, MIN (TILE, image->height), &job->task->error)
          : NULL;
  for (guint i = 0; tile && i < shifts->len; i++)
    for (int y = 0; y < image->height; y += TILE)
      for (int x = 0; x < image->width; x += TILE)
      {
        FrondPoint shift = g_array_index (shifts, FrondPoint, i);
        pass.width = MIN (TILE, image->width - x);
        pass.height = MIN (TILE, image->height - y);
        pass.to_plane =
            frond_affine_compose (to_plane, frond_affine_shift (x - shift.x, y - shift.y));
        job->ops->warp_draw (job->warper, &pass, job->task);
        job->ops->warp_read_target (job->warper, tile->pixels, TILE, job->task);
        for (int row = 0; row < pass.height; row++)
          for (int column = 0; column < pass.width; column++)
            frond_image_row (image, y + row)[x + column] += frond_image_row (tile, row)[column];
      }
}

/* The view is one more pass, which shrinks the sheet's blur again. */
static FrondImage *
finish (Job *job)
{
  const FrondPlan *plan = job->plan;
  g_autoptr (GArray) shown = frond_warps_new (job->domain, FROND_WARPS_SHOWN, job->size);
  g_autoptr (GArray) final = frond_warps_new (job->domain, FROND_WARPS_FINAL, job->size);
  if (final->len > 0)
  {
    run_pass (job, shown, job->size, TRUE);
    job->norm = (FrondPixel) { 1, 1, 1, 1 };
  }
  g_autoptr (FrondImage) image =
      frond_task_ok (job->task) ? frond_image_new (plan->width, plan->height, &job->task->error)
                                : NULL;
  if (image)
    draw_view (job, final->len > 0 ? final : shown, image);
  g_autoptr (FrondImage) source =
      plan->kind == FROND_PLAN_CONDENSATION && final->len == 0
          ? frond_source_draw_view (plan, job->warper->backend->host, job->task)
          : NULL;
  for (gsize i = 0; image && i < frond_image_count (image); i++)
  {
    FrondPixel value =
        image->pixels[i] * job->norm + (source ? source->pixels[i] : (FrondPixel) { 0 });
    for (int c = 0; c < 3; c++)
      value[c] = CLAMP (value[c], 0, 1);
    image->pixels[i] = value;
  }
  return frond_task_ok (job->task) ? g_steal_pointer (&image) : NULL;
}

FrondImage *
frond_nonlinear_run (const FrondWarpDomain *domain, FrondEffort effort, FrondWarper *warper,
                     double *leak, FrondTask *task)
{
  const FrondPlan *plan = domain->plan;
  Job job = { domain, plan,   warper->backend->ops,   warper,
              task,   effort, .norm = { 1, 1, 1, 1 }, .kept = 1 };
  if (plan->kind == FROND_PLAN_CONDENSATION)
    job.source = frond_source_draw_square (plan, SOURCE_SIDE, warper->backend->host, task);
  iterate (&job);
  *leak = fabs (1 - job.kept);
  FrondImage *image = finish (&job);
  frond_image_free (job.probe);
  frond_image_free (job.source);
  frond_image_free (job.light);
  return image;
}
