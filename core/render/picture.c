#include "render/picture.h"

#include "develop/develop.h"
#include "develop/finish.h"
#include "develop/glow.h"
#include "plan/group.h"
#include "render/layout.h"
#include "render/state.h"
#include "render/timed.h"

#define SKETCH_SIDE 512
#define PLAIN_TILE_SIDE 96
#define PLAIN_TILE_QUALITY 16

typedef struct
{
  FrondRenderCall call;
  FrondPlan *plan;
  FrondLayout layout;
  FrondMeasure *measure;
  FrondWarmStart *warm_start; /* may be NULL */
  /* What the strips must agree on. */
  FrondImage *sketch; /* a small measure of the whole */
  double typical_mass;
  gboolean aims; /* the back end sends its points into each strip */
  FrondTone condensation_tone;
} Job;

static FrondMeasureResult
draw_piece (Job *job, FrondPlan plan)
{
  g_auto (FrondMeasure) measure = { 0 };
  const FrondMeasureRequest request = { job->plan, plan, job->layout.histogram_memory,
                                        .yield = FROND_YIELD_MEASURE };
  FrondMeasureResult result = frond_measure_draw (&measure, &request, &job->call);
  /* A strip is planned for the back end of the one before, so none goes back to the GPU. */
  if (job->call.report->backend == FROND_BACKEND_CPU)
    job->call.options.backend = FROND_BACKEND_CPU;
  job->aims = (measure.capabilities & FROND_CAN_AIM_POINTS) != 0;
  return result;
}

static FrondMeasureResult
draw_whole (const Job *job, FrondPlan plan)
{
  const FrondRenderOptions *options = &job->call.options;
  const gboolean plain_flame = job->layout.development == FROND_DEVELOP_FLAME && !plan.seamless;
  plan.warm_start = job->warm_start;
  const FrondMeasureRequest request = {
    .root = job->plan,
    .plan = plan,
    .memory = job->layout.histogram_memory,
    .pause = { options->stop, options->pause_after },
    .keep = options->state != NULL,
    .yield = plain_flame ? FROND_YIELD_FLAME : FROND_YIELD_MEASURE,
    .grid = job->layout.grid,
  };
  return frond_measure_draw (job->measure, &request, &job->call);
}

/* Draws the whole measure small, to choose one engine and one exposure for every strip. */
static void
make_sketch (Job *job)
{
  const FrondPlan *plan = job->plan;
  const FrondPlan strip = frond_layout_cut_strip (plan, 0, plan->height);
  const FrondPlan small = frond_layout_shrink (&strip, SKETCH_SIDE);
  job->sketch = draw_piece (job, small).image;
  if (!job->sketch)
    return;
  job->call.options.engine = job->call.report->engine;
  /* What a cell holds falls by the same factor each time that it is halved. */
  double fine = frond_develop_typical_mass (job->sketch, plan->system, 1),
         coarse = frond_develop_typical_mass (job->sketch, plan->system, 2);
  double halvings = log2 ((double) frond_layout_refine (&job->layout, plan).width / small.width);
  job->typical_mass = fine * pow (CLAMP (fine / coarse, 0.25, 1), halvings);
}

/* The mean over a wallpaper's group dims F, by how much its images lie apart. The exposure makes up
 * for it, from a sketch that is the same for a preview and a poster. */
static void
expose_condensation (Job *job)
{
  job->condensation_tone = job->call.scene->tone;
  if (frond_group_count_motions (job->plan) == 1)
    return;
  FrondMeasureRequest request = { job->plan, frond_layout_shrink (job->plan, PLAIN_TILE_SIDE),
                                  job->layout.histogram_memory, .yield = FROND_YIELD_MEASURE,
                                  .plain_tile = TRUE };
  request.plan.quality = PLAIN_TILE_QUALITY;
  request.plan.seed = 0;
  FrondRenderCall call = job->call;
  call.report = &(FrondReport) { 0 };
  call.options.backend = FROND_BACKEND_CPU;
  call.options.engine = FROND_ENGINE_AUTO;
  const FrondSpan span = call.task->span;
  call.task->span = frond_span_narrow (span, 0, 0);
  g_auto (FrondMeasure) measure = { 0 };
  g_autoptr (FrondImage) plain = frond_measure_draw (&measure, &request, &call).image;
  call.task->span = span;
  if (plain)
    job->condensation_tone.exposure += log2 (frond_group_find_dimming (plain, &request.plan));
}

/* The share of the picture's measure that lies in @rows of it from @bottom up, or a little more. */
static double
share_of (const Job *job, int bottom, int rows)
{
  const FrondImage *sketch = job->sketch;
  double inside = 0, total = 0, scale = (double) sketch->height / job->plan->height;
  for (int y = 0; y < sketch->height; y++)
  {
    double sum = 0;
    for (int x = 0; x < sketch->width; x++)
      sum += frond_pixel_peak (frond_image_row (sketch, y)[x]) + frond_image_row (sketch, y)[x][3];
    total += sum;
    inside += sum * CLAMP (MIN (y + 1, (bottom + rows) * scale) - MAX (y, bottom * scale), 0, 1);
  }
  return MAX (total > 0 ? inside / total : 0, 0.05 * rows / job->plan->height);
}

static FrondPlan
plan_strip (const Job *job, int bottom, int rows)
{
  const FrondPlan *whole = job->plan;
  FrondPlan plan = frond_layout_cut_strip (whole, bottom, rows);
  const gboolean condensing = whole->kind == FROND_PLAN_CONDENSATION;
  plan.warm_start = condensing ? job->warm_start : NULL;
  const gboolean by_points =
      condensing ? whole->system->is_flame : job->call.report->engine == FROND_ENGINE_CHAOS;
  const gboolean aimed = job->sketch && frond_layout_can_aim (whole, job->aims);
  if (by_points)
    plan.n_pixels = whole->n_pixels * (aimed ? share_of (job, bottom, rows) : 1);
  return plan;
}

/* Takes the boost out again. A channel that no map has any of has no measure: the plain one only
 * stood in for it. */
static void
make_raw (FrondImage *measure, const FrondPlan *plan)
{
  if (plan->kind == FROND_PLAN_CONDENSATION || plan->kind == FROND_PLAN_ESCAPE)
    return;
  for (int c = 0; c < 3; c++)
  {
    double factor = plan->system->tint[c] == 0 ? 0 : 1 / plan->boost;
    for (gsize i = 0; factor != 1 && i < frond_image_count (measure); i++)
      measure->pixels[i][c] = (float) (factor * measure->pixels[i][c]);
  }
}

/* Returns a raw strip, or a developed one without its glow and background. */
static FrondImage *
draw_strip (Job *job, int bottom, int rows)
{
  const FrondTone *tone = &job->call.scene->tone;
  FrondTask *task = job->call.task;
  const gboolean is_whole = job->layout.n_strips == 1;
  FrondPlan plan = is_whole ? *job->plan : plan_strip (job, bottom, rows);
  const FrondPlan fine = frond_layout_refine (&job->layout, &plan);
  const FrondMeasureResult result = is_whole ? draw_whole (job, fine) : draw_piece (job, fine);
  g_autoptr (FrondImage) measure = result.image;
  if (!measure || result.developed)
    return g_steal_pointer (&measure);
  switch (job->layout.development)
  {
  case FROND_DEVELOP_SET:
    return frond_develop_set (measure,
                              is_whole ? frond_develop_typical_mass (measure, plan.system, 1)
                                       : job->typical_mass,
                              &plan, tone, task);
  case FROND_DEVELOP_ESCAPE:
    return frond_develop_escape (measure, &plan, task);
  case FROND_DEVELOP_FLAME:
    /* Smoothing goes by how many samples the whole picture has, in all images of a wallpaper. */
    plan.quality = job->call.report->quality * frond_group_count_motions (&plan)
                   * frond_group_get_sample_share (&plan);
    plan.n_pixels = job->plan->n_pixels;
    return frond_develop_flame (measure, &plan, job->layout.grid, tone,
                                frond_cpu_kernels_or_best (), task);
  case FROND_DEVELOP_CONDENSATION:
    frond_develop_condensation (measure, &plan, &job->condensation_tone, task);
    break;
  case FROND_DEVELOP_OPAQUE:
    frond_develop_opaque (measure, job->call.options.background.opaque, task);
    break;
  case FROND_DEVELOP_MEASURE:
    frond_develop_measure (measure, &plan, tone, task);
    break;
  case FROND_DEVELOP_RAW:
    make_raw (measure, &plan);
    break;
  }
  return g_steal_pointer (&measure);
}

/* Without @func, it only gathers the glow. */
static void
draw_strips (Job *job, FrondGlow *glow, FrondSpan span, FrondStripFunc func, gpointer data)
{
  const FrondRenderOptions *options = &job->call.options;
  const int height = job->plan->height, n_strips = job->layout.n_strips;
  const gboolean encoded = job->layout.development == FROND_DEVELOP_FLAME
                           || job->layout.development == FROND_DEVELOP_OPAQUE;
  const gboolean gathers = glow->halo && (!func || n_strips == 1);
  FrondTask *task = job->call.task;
  for (int i = 0; i < n_strips && frond_task_ok (task); i++)
  {
    int first = i * job->layout.rows, rows = MIN (job->layout.rows, height - first);
    int top = options->raw || options->upward ? height - first - rows : first;
    task->span = frond_span_divide (span, i, n_strips);
    g_autoptr (FrondImage) strip = draw_strip (job, height - top - rows, rows);
    if (!strip || !frond_task_ok (task))
      return;
    if (gathers)
      frond_glow_gather (glow, strip, top);
    if (gathers && i == n_strips - 1)
      frond_glow_blur (glow, task);
    if (!func)
      continue;
    if (glow->halo)
      frond_glow_add (glow, strip, top, task);
    if (!options->raw)
      frond_picture_finish (strip, top, height, job->call.scene, &options->background, encoded,
                            task);
    if (options->upward && !options->raw)
      frond_image_flip (strip);
    if (frond_task_ok (task))
      func (strip, first, data, &task->error);
  }
}

/* Returns the span that is left for drawing them. */
static FrondSpan
prepare_strips (Job *job, FrondGlow *glow)
{
  job->call.task->span = (FrondSpan) { 0, 1 };
  if (job->plan->kind == FROND_PLAN_MEASURE || job->plan->kind == FROND_PLAN_SET)
    make_sketch (job);
  if (!glow->halo)
    return (FrondSpan) { 0, 0 };
  /* The glow of a strip comes from all the others, so they are drawn twice. */
  draw_strips (job, glow, (FrondSpan) { 0, 0.5 }, NULL, NULL);
  return (FrondSpan) { 0.5, 0 };
}

void
frond_picture_draw (const FrondRenderCall *call, FrondPlan *plan, FrondStripFunc func,
                    gpointer data)
{
  const FrondRenderOptions *options = &call->options;
  FrondTask *task = call->task;
  g_auto (FrondMeasure) own_measure = { 0 };
  FrondWarmStart between_strips = { 0 };
  Job job = { *call, plan, .measure = &own_measure };
  if (options->state)
    job.measure = frond_render_state_resume (options->state, call->scene, options, &job.warm_start);
  if (options->time > 0)
    plan->quality = frond_timed_draw (job.measure, plan, call);
  if (!frond_task_ok (task))
    return;
  job.layout = frond_layout_choose (plan, options->raw, task->memory);
  if (job.layout.development == FROND_DEVELOP_CONDENSATION)
    expose_condensation (&job);
  g_auto (FrondGlow) glow =
      options->raw ? (FrondGlow) { 0 } : frond_glow_new (plan, &call->scene->tone, task);
  FrondSpan span = { 0, 0 };
  if (job.layout.n_strips > 1)
  {
    job.warm_start = &between_strips;
    span = prepare_strips (&job, &glow);
  }
  draw_strips (&job, &glow, span, func, data);
  frond_image_free (job.sketch);
  frond_image_free (between_strips.texels);
}
