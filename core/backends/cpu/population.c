/* One pass is one step of F = min (1, G + gain * the maps' images of F). Every point moves and is
 * drawn; new points bring G's light; a grid over the whole plane finds where the sum passes 1 and
 * dims the points there; and the population is drawn afresh, in proportion to its light. */
#include "backends/cpu/accumulator.h"
#include "engines/source.h"
#include "kernels/swarm.h"

#define FEWEST_POPULATIONS 4
#define MOST_POPULATIONS 16
#define SHARING_COST 1.1
#define SOURCE_SIDE 256
#define POINTS_PER_CELL 16
#define MAX_POINTS (256 * FROND_SWARM)
#define MAX_BURN_IN 120
#define WHITE 0x1p20 /* a bin's sum where F is 1; less than FROND_MAX_HIT */

typedef struct
{
  float place[3], light[3];
  guint16 last;
} Point;

/* Several live side by side, each with its own random numbers, and their pictures are averaged. */
typedef struct
{
  Point *points;
  FrondSwarm *swarm;
  FrondRng rng;
} Population;

typedef struct
{
  FrondCpuAccumulator common;
  FrondFlame *flame;
  Population populations[MOST_POPULATIONS];
  guint n_populations;
  FrondImage *source; /* G over its own square */
  double *sums;       /* the running sum of its texels' peaks */
  FrondAffine source_to_scene;
  FrondPoint center; /* the grid's middle, and the distance at which its cells begin to grow */
  double reach;
  int count, side, burn_in;
  int passes; /* that each population draws at the plan's quality */
  int drawn;  /* of those, so far */
} Chaos;

typedef struct
{
  Chaos *chaos;
  FrondTask *task;
  int end; /* the number of passes to be reached */
} Run;

static float
peak_of (const Point *point)
{
  return MAX (MAX (point->light[0], point->light[1]), point->light[2]);
}

static void
emit (const Chaos *chaos, Point *points, int count, FrondRng *rng)
{
  const int last = SOURCE_SIDE * SOURCE_SIDE - 1;
  double step = chaos->sums[last] / count, next = step * frond_rng_uniform (rng);
  double area = fabs (frond_affine_det (chaos->source_to_scene));
  for (int i = 0, texel = 0; i < count; i++, next += step)
  {
    while (texel < last && chaos->sums[texel] <= next)
      texel++;
    div_t at = div (texel, SOURCE_SIDE);
    FrondPoint p = { at.rem + frond_rng_uniform (rng), 0 };
    p.y = at.quot + frond_rng_uniform (rng);
    p = frond_affine_apply (chaos->source_to_scene, p);
    FrondPixel light = chaos->source->pixels[texel];
    light *= (float) (step * area) / MAX (frond_pixel_peak (light), 1e-30F);
    points[i] = (Point) { { (float) p.x, (float) p.y, 0 },
                          { light[0], light[1], light[2] },
                          (guint16) frond_rng_below (rng, chaos->flame->n_maps) };
  }
}

/* Moves the points if @move, and then draws them, as the thread in @slot, if @plot. */
static void
process (const Chaos *chaos, Point *points, int count, FrondSwarm *swarm, gboolean move,
         gboolean plot, guint slot)
{
  const double unit = WHITE * fabs (frond_affine_det (chaos->common.plan.to_pixels))
                      / ((double) chaos->n_populations * chaos->passes);
  FrondPoints *now = &swarm->now;
  for (Point *part = points; part < points + count; part += FROND_SWARM)
  {
    for (int i = 0; i < FROND_SWARM; i++)
    {
      for (int k = 0; k < 3; k++)
      {
        now->place[k][i] = part[i].place[k];
        now->color[k][i] = part[i].light[k];
      }
      now->shown[i] = 1;
      swarm->last[i] = part[i].last;
    }
    if (move)
      chaos->common.kernels->flame_step (chaos->flame, swarm);
    for (int i = 0; i < FROND_SWARM; i++)
    {
      for (int k = 0; k < 3; k++)
      {
        part[i].place[k] = now->place[k][i];
        part[i].light[k] = now->color[k][i];
        /* One point can do no more than make its pixel white. */
        now->color[k][i] = (float) MIN (unit * now->color[k][i], WHITE);
      }
      part[i].last = swarm->last[i];
    }
    if (!plot)
      continue;
    FrondHistograms *histograms = chaos->common.histograms;
    gboolean full =
        chaos->common.kernels->flame_plot (chaos->flame, swarm, chaos->common.plan.to_pixels, 1,
                                           frond_histograms_get (histograms, slot));
    frond_histograms_commit (histograms, slot, swarm->bins, FROND_SWARM, full);
  }
}

/* The grid squeezes each axis into (-1, 1) by u = x / sqrt (1 + x^2). */
static int
cell_of (const Chaos *chaos, float value, double middle)
{
  float x = (float) ((value - middle) / chaos->reach), u = x / sqrtf (1 + x * x);
  return CLAMP ((int) ((u + 1) * 0.5F * (float) chaos->side), 0, chaos->side - 1);
}

static double
cell_width (const Chaos *chaos, int cell)
{
  double low = MAX (2.0 * cell / chaos->side - 1, -0.999999),
         high = MIN (2.0 * (cell + 1) / chaos->side - 1, 0.999999);
  return chaos->reach * (high / sqrt (1 - high * high) - low / sqrt (1 - low * low));
}

static void
clamp_light (const Chaos *chaos, Point *points, int count, FrondPixel *grid, int *cells)
{
  g_autofree float *widths = g_new0 (float, chaos->side);
  for (int i = 0; i < chaos->side; i++)
    widths[i] = (float) cell_width (chaos, i);
  memset (grid, 0, (gsize) chaos->side * (gsize) chaos->side * sizeof *grid);
  for (int i = 0; i < count; i++)
  {
    cells[i] = cell_of (chaos, points[i].place[1], chaos->center.y) * chaos->side
               + cell_of (chaos, points[i].place[0], chaos->center.x);
    grid[cells[i]] +=
        (FrondPixel) { points[i].light[0], points[i].light[1], points[i].light[2], 0 };
  }
  for (int i = 0; i < chaos->side * chaos->side; i++)
    for (int c = 0; c < 3; c++)
    {
      float room = widths[i / chaos->side] * widths[i % chaos->side];
      grid[i][c] = grid[i][c] > room ? room / grid[i][c] : 1;
    }
  for (int i = 0; i < count; i++)
    for (int c = 0; c < 3; c++)
      points[i].light[c] *= grid[cells[i]][c];
}

/* Systematic resampling: a point has children in proportion to its light, to within one. */
static void
redraw (const Point *from, int n_from, Point *to, int n_to, FrondRng *rng)
{
  double total = 0;
  for (int i = 0; i < n_from; i++)
    total += peak_of (&from[i]);
  double step = total / n_to, next = step * frond_rng_uniform (rng), reached = peak_of (from);
  for (int i = 0, parent = 0; i < n_to; i++, next += step)
  {
    while (reached <= next && parent < n_from - 1)
      reached += peak_of (&from[++parent]);
    to[i] = from[parent];
    float factor = (float) step / MAX (peak_of (&to[i]), 1e-37F);
    for (int c = 0; c < 3; c++)
      to[i].light[c] *= factor;
  }
}

/* A final map or a camera bends G too, so then it is drawn by its points. */
static gboolean
bends_source (const Chaos *chaos)
{
  return chaos->flame->n_finals > 0 || chaos->flame->is_3d || chaos->flame->lens;
}

static void
run_job (guint job, guint slot, gpointer data)
{
  const Run *run = data;
  const Chaos *chaos = run->chaos;
  Population *population = &run->chaos->populations[job];
  const int count = chaos->count, fresh = MAX (count / FROND_SWARM / 4, 1) * FROND_SWARM;
  if (!population->points)
  {
    population->rng = frond_rng_start (chaos->common.plan.seed, job);
    population->swarm =
        frond_swarm_new (FROND_SWARM, frond_rng_start (frond_rng_next (&population->rng), 0));
    population->points = g_new0 (Point, count + fresh);
  }
  g_autofree Point *children = g_new0 (Point, count + fresh);
  g_autofree int *cells = g_new (int, count + fresh);
  g_autofree FrondPixel *grid = g_new (FrondPixel, (gsize) chaos->side * (gsize) chaos->side);
  guint mode = frond_cpu_flush_denormals ();
  const int first = chaos->drawn > 0 ? chaos->drawn : -chaos->burn_in;
  for (int pass = first; pass < run->end && !g_cancellable_is_cancelled (run->task->cancellable);
       pass++)
  {
    Point *points = population->points;
    process (chaos, points, count, population->swarm, TRUE, pass >= 0, slot);
    emit (chaos, points + count, fresh, &population->rng);
    if (bends_source (chaos) && pass >= 0)
      process (chaos, points + count, fresh, population->swarm, FALSE, TRUE, slot);
    clamp_light (chaos, points, count + fresh, grid, cells);
    redraw (points, count + fresh, children, count, &population->rng);
    population->points = children;
    children = points;
    if (slot == 0)
      frond_task_report (run->task, (job + (double) (pass - first) / (run->end - first))
                                        / chaos->n_populations);
  }
  frond_cpu_restore (mode);
  frond_histograms_flush (chaos->common.histograms, slot);
}

static void
advance (FrondCpuAccumulator *accumulator, double quality, FrondTask *task)
{
  Chaos *chaos = (Chaos *) accumulator;
  const FrondPlan *plan = &accumulator->plan;
  Run run = { chaos, task, (int) ceil (quality / plan->quality * chaos->passes) };
  if (run.end <= chaos->drawn)
    return;
  guint threads = frond_histograms_prepare (accumulator->histograms, chaos->n_populations,
                                            quality * plan->n_pixels, task);
  frond_task_run (task, threads, chaos->n_populations, run_job, &run);
  chaos->drawn = run.end;
}

/* F is one picture for all channels, so @image is NULL and @scale plays no part. */
static void
read_picture (FrondCpuAccumulator *accumulator, FrondPixel scale, FrondImage **image, gboolean last,
              FrondTask *task)
{
  const Chaos *chaos = (Chaos *) accumulator;
  const FrondPlan *plan = &accumulator->plan;
  *image = bends_source (chaos) ? frond_image_new (plan->width, plan->height, &task->error)
                                : frond_source_draw_view (plan, accumulator->base.backend, task);
  if (!*image)
    return;
  const float unit = (float) ((double) chaos->passes / chaos->drawn / WHITE);
  frond_histograms_merge (accumulator->histograms, (FrondPixel) { unit, unit, unit, 0 }, image,
                          last, task);
  for (gsize i = 0; i < frond_image_count (*image); i++)
    for (int c = 0; c < 3; c++)
      (*image)->pixels[i][c] = MIN ((*image)->pixels[i][c], 1);
}

static void
clear (FrondCpuAccumulator *accumulator)
{
  Chaos *chaos = (Chaos *) accumulator;
  for (guint i = 0; i < chaos->n_populations; i++)
  {
    g_free (chaos->populations[i].points);
    frond_swarm_free (chaos->populations[i].swarm);
  }
  frond_flame_free (chaos->flame);
  frond_image_free (chaos->source);
  g_free (chaos->sums);
}

static void
choose_effort (Chaos *chaos)
{
  const FrondPlan *plan = &chaos->common.plan;
  double samples = frond_plan_count_samples (plan) / FEWEST_POPULATIONS,
         gain = plan->condensation.gain;
  chaos->burn_in =
      gain < 1 ? (int) CLAMP (log (0.003) / log (MAX (gain, 1e-9)), 2, MAX_BURN_IN) : MAX_BURN_IN;
  chaos->count = FROND_SWARM
                 * (int) CLAMP (samples / MAX (chaos->burn_in, 40) / FROND_SWARM, 4,
                                MAX_POINTS / (double) FROND_SWARM);
  /* More populations suit more cores, but each costs a burn-in. */
  const double passes = samples / chaos->count;
  const int multiple = (int) CLAMP (passes / (8 * chaos->burn_in), 1,
                                    (double) MOST_POPULATIONS / FEWEST_POPULATIONS);
  chaos->n_populations = (guint) multiple * FEWEST_POPULATIONS;
  chaos->passes = (int) CLAMP (passes / multiple, 1, 1e9);
  chaos->side = (int) sqrt ((double) chaos->count / POINTS_PER_CELL);
  FrondBox source =
      frond_box_transform ((FrondBox) { 0, 0, SOURCE_SIDE, SOURCE_SIDE }, chaos->source_to_scene);
  FrondBox both = frond_box_union (source, plan->survey->frame);
  chaos->center = frond_box_center (both);
  chaos->reach = frond_box_size (both) / 2;
}

FrondCpuAccumulator *
frond_population_new (FrondCpuAccumulator common, gsize memory, FrondTask *task)
{
  const FrondPlan *plan = &common.plan;
  common.histograms = frond_histograms_new (plan, 4, memory, SHARING_COST);
  common.advance = advance;
  common.read = read_picture;
  common.clear = clear;
  Chaos *chaos = g_new0 (Chaos, 1);
  chaos->common = common;
  chaos->flame = frond_flame_new (plan->system, FROND_CHANNEL_PLAIN, NULL);
  frond_flame_carry_light (chaos->flame, plan->system, plan->condensation.gain);
  chaos->source_to_scene = frond_affine_invert (frond_source_get_square (plan, SOURCE_SIDE));
  choose_effort (chaos);
  chaos->source = frond_source_draw_square (plan, SOURCE_SIDE, common.base.backend, task);
  if (!chaos->source)
    return &chaos->common;
  chaos->sums = g_new (double, frond_image_count (chaos->source));
  double sum = 0;
  for (gsize i = 0; i < frond_image_count (chaos->source); i++)
  {
    sum += frond_pixel_peak (chaos->source->pixels[i]);
    chaos->sums[i] = sum;
  }
  return &chaos->common;
}
