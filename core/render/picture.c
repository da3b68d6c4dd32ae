#include "render/picture.h"

#include "develop/composite.h"
#include "develop/develop.h"
#include "develop/glow.h"
#include "render/cache.h"

/* Strips get this share of the memory, and feedback's sheets and the glow the rest. */
#define STRIP_SHARE 0.7
#define LEAST_ROWS 8
#define SKETCH_SIDE 512

typedef enum
{
  KIND_RAW,
  KIND_CONDENSATION,
  KIND_SET,
  KIND_ESCAPE,
  KIND_FLAME,
  KIND_MEASURE,
} Kind;

typedef struct
{
  FrondPicturing given;
  const FrondPlan *plan;
  Kind kind;
  FrondGrid grid;
  int rows, n_strips;
  /* What the strips must agree on. */
  FrondImage *sketch; /* a small measure of the whole */
  double typical_mass;
  FrondTrace trace;
} Job;

static Kind
choose_kind (const FrondPicturing *given, const FrondPlan *plan)
{
  const FrondScene *scene = given->scene;
  return given->options.raw                           ? KIND_RAW
         : plan->condensation                         ? KIND_CONDENSATION
         : scene->mode == FROND_MODE_ATTRACTOR        ? KIND_SET
         : scene->mode == FROND_MODE_ESCAPE           ? KIND_ESCAPE
         : scene->tone.density == FROND_DENSITY_FLAME ? KIND_FLAME
                                                      : KIND_MEASURE;
}

static FrondPlan
refine (const Job *job, const FrondPlan *plan)
{
  return job->kind == KIND_SET
             ? frond_develop_plan_set (plan)
             : frond_plan_refine (plan, job->grid.fineness, job->grid.fineness * job->grid.margin);
}

/* The strips do not depend on the threads, or the picture would. Threads that do not fit sit out.
 */
static void
lay_out (Job *job)
{
  const FrondPlan *plan = job->plan;
  job->grid =
      job->kind == KIND_FLAME ? frond_develop_grid (&job->given.scene->tone) : (FrondGrid) { 1, 0 };
  if (job->kind == KIND_ESCAPE && plan->quality >= 25)
    job->grid.fineness = 2;
  /* Each strip of a flame costs as much as the whole, so those are made large. */
  const int histograms = plan->system->flame ? 2 : 4;
  const FrondPlan fine = refine (job, plan);
  const int n = fine.width / (plan->width + 2 * job->grid.margin);
  double bin_row = (double) fine.width * sizeof (FrondPixel) * (histograms + 1.2);
  double room = STRIP_SHARE * (double) job->given.task->memory - 2 * n * job->grid.margin * bin_row;
  double rows =
      MAX (floor (room / (n * bin_row + (double) plan->width * sizeof (FrondPixel))), LEAST_ROWS);
  job->n_strips = (int) ceil (plan->height / rows);
  job->rows = (plan->height + job->n_strips - 1) / job->n_strips;
  job->n_strips = (plan->height + job->rows - 1) / job->rows;
  /* What the measure and the picture leave is for the threads' histograms. */
  double held = job->rows * (1.2 * n * fine.width + plan->width) * sizeof (FrondPixel);
  job->given.task->histogram_memory =
      (gsize) MAX (STRIP_SHARE * (double) job->given.task->memory - held, 1);
}

static FrondImage *
find_measure (const Job *job, FrondPlan plan)
{
  const FrondPicturing *given = &job->given;
  FrondCache *cache = given->options.cache;
  if (cache && frond_cache_holds (cache, given->scene, &given->options))
  {
    *given->report = cache->report;
    return frond_image_copy (cache->measure, &given->task->error);
  }
  if (cache)
    plan.trace = frond_cache_get_trace (cache, given->scene, &given->options);
  FrondImage *measure =
      frond_engine_run (given->gpu, &plan, &given->options, given->report, given->task);
  if (cache && measure)
    frond_cache_store (cache, given->scene, &given->options, measure, given->report);
  else if (cache)
    g_clear_pointer (&plan.trace->texels, frond_image_free);
  return measure;
}

/* Draws the whole measure small, to choose one engine and one exposure for every strip. */
static void
make_sketch (Job *job)
{
  const FrondPlan *plan = job->plan;
  FrondPlan small = *plan;
  double scale = MIN ((double) SKETCH_SIDE / MAX (plan->width, plan->height), 1);
  small.width = MAX ((int) (scale * plan->width), 1);
  small.height = MAX ((int) (scale * plan->height), 1);
  small.to_pixels = frond_affine_compose (
      frond_affine_scale ((double) small.width / plan->width, (double) small.height / plan->height),
      plan->to_pixels);
  small.period = plan->period.x > 0 ? (FrondPoint) { small.width, small.height } : plan->period;
  small.whole = plan;
  job->sketch = find_measure (job, small);
  if (!job->sketch)
    return;
  job->given.options.engine = job->given.report->engine;
  /* What a cell holds falls by the same factor each time that it is halved. */
  double fine = frond_develop_typical_mass (job->sketch, plan->system, 1),
         coarse = frond_develop_typical_mass (job->sketch, plan->system, 2);
  job->typical_mass = fine
                      * pow (CLAMP (fine / coarse, 0.25, 1),
                             log2 ((double) refine (job, plan).width / small.width));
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
plan_strip (Job *job, int bottom, int rows)
{
  const FrondPlan *whole = job->plan;
  FrondPlan plan = *whole;
  if (job->n_strips == 1)
    return plan;
  plan.whole = whole;
  plan.height = rows;
  plan.to_pixels.f -= bottom;
  plan.trace = whole->condensation ? &job->trace : NULL;
  /* Words send their points into the strip, so it needs only its own share of the samples. Other
   * points fall anywhere: each strip follows them all, and keeps its own. */
  const FrondReport *report = job->given.report;
  gboolean aimed = !whole->system->flame && whole->survey->bounded && whole->period.x == 0
                   && report->backend == FROND_BACKEND_CPU;
  if (job->kind != KIND_ESCAPE
      && (whole->condensation ? whole->system->flame != NULL
                              : report->engine == FROND_ENGINE_CHAOS))
    plan.quality *= (aimed ? share_of (job, bottom, rows) : 1) * whole->height / rows;
  return plan;
}

/* Takes the boost out again. A channel that no map has any of has no measure: its lane only stood
 * in for one. */
static void
make_raw (FrondImage *measure, const FrondPlan *plan)
{
  gboolean levels = plan->system->scene->mode == FROND_MODE_ESCAPE;
  for (int c = 0; c < 3 && !plan->condensation && !levels; c++)
  {
    double factor = plan->system->ink[c] == 0 ? 0 : 1 / plan->boost;
    for (gsize i = 0; factor != 1 && i < frond_image_count (measure); i++)
      measure->pixels[i][c] = (float) (factor * measure->pixels[i][c]);
  }
}

/* Returns a raw strip, or a developed one without its glow and background. */
static FrondImage *
draw_strip (Job *job, int bottom, int rows)
{
  const FrondTone *tone = &job->given.scene->tone;
  FrondTask *task = job->given.task;
  FrondPlan plan = plan_strip (job, bottom, rows);
  g_autoptr (FrondImage) measure = find_measure (job, refine (job, &plan));
  const FrondKernels *kernels = measure ? frond_cpu_kernels (&task->error) : NULL;
  if (!kernels)
    return NULL;
  switch (job->kind)
  {
  case KIND_SET:
    return frond_develop_set (measure,
                              job->sketch ? job->typical_mass
                                          : frond_develop_typical_mass (measure, plan.system, 1),
                              &plan, tone, task);
  case KIND_ESCAPE:
    return frond_develop_escape (measure, &plan, task);
  case KIND_FLAME:
    /* Smoothing goes by how many samples the whole picture has. */
    plan.quality = job->plan->quality * job->plan->height / rows;
    return frond_develop_flame (measure, &plan, job->grid, tone, kernels, task);
  case KIND_CONDENSATION:
    frond_develop_condensation (measure, tone, task);
    break;
  case KIND_MEASURE:
    frond_develop_measure (measure, &plan, tone, task);
    break;
  case KIND_RAW:
    make_raw (measure, &plan);
    break;
  }
  return g_steal_pointer (&measure);
}

/* Without @func, it only gathers the glow. */
static void
draw_strips (Job *job, FrondGlow *glow, FrondSpan span, FrondStripFunc func, gpointer data)
{
  const FrondRenderOptions *options = &job->given.options;
  const int height = job->plan->height;
  FrondTask *task = job->given.task;
  for (int i = 0; i < job->n_strips && frond_task_ok (task); i++)
  {
    int first = i * job->rows, rows = MIN (job->rows, height - first);
    int top = options->raw || options->upward ? height - first - rows : first;
    task->span = frond_span_divide (span, i, job->n_strips);
    g_autoptr (FrondImage) strip = draw_strip (job, height - top - rows, rows);
    if (!strip || !frond_task_ok (task))
      return;
    if (glow->halo && (!func || job->n_strips == 1))
      frond_glow_gather (glow, strip, top);
    if (glow->halo && (!func || job->n_strips == 1) && i == job->n_strips - 1)
      frond_glow_blur (glow, task);
    if (!func)
      continue;
    if (glow->halo)
      frond_glow_add (glow, strip, top, task);
    if (options->opaque && !options->raw)
      frond_picture_set_background (strip, options->background, job->kind == KIND_FLAME, task);
    if (options->upward && !options->raw)
      frond_image_flip (strip);
    if (frond_task_ok (task))
      func (strip, first, data, &task->error);
  }
}

void
frond_picture_draw (const FrondPicturing *picturing, const FrondPlan *plan, FrondStripFunc func,
                    gpointer data)
{
  Job job = { *picturing, plan, choose_kind (picturing, plan) };
  FrondTask *task = picturing->task;
  lay_out (&job);
  g_auto (FrondGlow) glow = job.kind == KIND_RAW
                                ? (FrondGlow) { 0 }
                                : frond_glow_new (plan, &picturing->scene->tone, task);
  FrondSpan span = { 0, 0 };
  if (job.n_strips > 1)
  {
    job.given.options.cache = NULL;
    task->span = (FrondSpan) { 0, 1 };
    if (!plan->condensation && job.kind != KIND_ESCAPE)
      make_sketch (&job);
    /* The glow of a strip comes from all the others, so they are drawn twice. */
    span.before = glow.halo ? 0.5 : 0;
    if (glow.halo)
      draw_strips (&job, &glow, (FrondSpan) { 0, 0.5 }, NULL, NULL);
  }
  draw_strips (&job, &glow, span, func, data);
  task->span = (FrondSpan) { 0, 0 };
  frond_image_free (job.sketch);
  frond_image_free (job.trace.texels);
}
