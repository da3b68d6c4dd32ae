/* One pass is one step of F = min (1, G + gain * the maps' images of F). Every point moves and is
 * drawn; new points bring G's light; a grid over the whole plane finds where the sum passes 1 and
 * dims the points there; and the population is drawn afresh, in proportion to its light. */
#include "cpu/population.h"

#include "cpu/flame.h"
#include "cpu/histogram.h"
#include "render/source.h"

#define N_JOBS 4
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

typedef struct
{
  const FrondPlan *plan;
  const FrondKernels *kernels;
  FrondTask *task;
  FrondFlame *flame;
  FrondHistogram *histograms;
  FrondImage *source; /* G over its own square */
  double *sums;       /* the running sum of its texels' peaks */
  FrondAffine source_to_scene;
  FrondPoint center; /* the grid's middle, and the distance at which its cells begin to grow */
  double reach;
  int count, side, burn_in, passes;
} Run;

static float
peak_of (const Point *point)
{
  return MAX (MAX (point->light[0], point->light[1]), point->light[2]);
}

static void
emit (const Run *run, Point *points, int count, FrondRng *rng)
{
  const int last = SOURCE_SIDE * SOURCE_SIDE - 1;
  double step = run->sums[last] / count, next = step * frond_rng_uniform (rng);
  double area = fabs (frond_affine_det (run->source_to_scene));
  for (int i = 0, texel = 0; i < count; i++, next += step)
  {
    while (texel < last && run->sums[texel] <= next)
      texel++;
    div_t at = div (texel, SOURCE_SIDE);
    FrondPoint p = { at.rem + frond_rng_uniform (rng), 0 };
    p.y = at.quot + frond_rng_uniform (rng);
    p = frond_affine_apply (run->source_to_scene, p);
    FrondPixel light = run->source->pixels[texel];
    light *= (float) (step * area) / MAX (frond_pixel_peak (light), 1e-30F);
    points[i] = (Point) { { (float) p.x, (float) p.y, 0 },
                          { light[0], light[1], light[2] },
                          (guint16) frond_rng_below (rng, run->flame->n_maps) };
  }
}

/* Moves the points if @move, and then draws them if there is a @histogram. */
static void
process (const Run *run, Point *points, int count, FrondSwarm *swarm, gboolean move,
         FrondHistogram *histogram)
{
  const double unit =
      WHITE * fabs (frond_affine_det (run->plan->to_pixels)) / (N_JOBS * run->passes);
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
      run->kernels->flame_step (run->flame, swarm);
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
    if (histogram
        && run->kernels->flame_plot (run->flame, swarm, run->plan->to_pixels, 1, histogram))
      frond_histogram_spill (histogram, swarm->bins, FROND_SWARM);
  }
}

/* The grid squeezes each axis into (-1, 1) by u = x / sqrt (1 + x^2). */
static int
cell_of (const Run *run, float value, double middle)
{
  float x = (float) ((value - middle) / run->reach), u = x / sqrtf (1 + x * x);
  return CLAMP ((int) ((u + 1) * 0.5F * (float) run->side), 0, run->side - 1);
}

static double
cell_width (const Run *run, int cell)
{
  double low = MAX (2.0 * cell / run->side - 1, -0.999999),
         high = MIN (2.0 * (cell + 1) / run->side - 1, 0.999999);
  return run->reach * (high / sqrt (1 - high * high) - low / sqrt (1 - low * low));
}

static void
clamp_light (const Run *run, Point *points, int count, FrondPixel *grid, int *cells)
{
  g_autofree float *widths = g_new0 (float, run->side);
  for (int i = 0; i < run->side; i++)
    widths[i] = (float) cell_width (run, i);
  memset (grid, 0, (gsize) run->side * (gsize) run->side * sizeof *grid);
  for (int i = 0; i < count; i++)
  {
    cells[i] = cell_of (run, points[i].place[1], run->center.y) * run->side
               + cell_of (run, points[i].place[0], run->center.x);
    grid[cells[i]] +=
        (FrondPixel) { points[i].light[0], points[i].light[1], points[i].light[2], 0 };
  }
  for (int i = 0; i < run->side * run->side; i++)
    for (int c = 0; c < 3; c++)
    {
      float room = widths[i / run->side] * widths[i % run->side];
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

static void
run_job (guint job, guint slot, gpointer data)
{
  const Run *run = data;
  const int count = run->count, fresh = MAX (count / FROND_SWARM / 4, 1) * FROND_SWARM;
  /* A final map or a camera bends G too, so then it is drawn by its points. */
  const gboolean bent = run->flame->has_final || run->flame->solid;
  FrondRng rng = frond_rng_start (run->plan->seed, job);
  g_autoptr (FrondSwarm) swarm =
      frond_swarm_new (FROND_SWARM, frond_rng_start (frond_rng_next (&rng), 0));
  g_autofree Point *points = g_new0 (Point, count + fresh);
  g_autofree Point *children = g_new0 (Point, count + fresh);
  g_autofree int *cells = g_new (int, count + fresh);
  g_autofree FrondPixel *grid = g_new (FrondPixel, (gsize) run->side * (gsize) run->side);
  guint mode = frond_cpu_flush_denormals ();
  for (int pass = -run->burn_in;
       pass < run->passes && !g_cancellable_is_cancelled (run->task->cancellable); pass++)
  {
    FrondHistogram *histogram = pass >= 0 ? &run->histograms[slot] : NULL;
    process (run, points, count, swarm, TRUE, histogram);
    emit (run, points + count, fresh, &rng);
    if (bent && histogram)
      process (run, points + count, fresh, swarm, FALSE, histogram);
    clamp_light (run, points, count + fresh, grid, cells);
    redraw (points, count + fresh, children, count, &rng);
    Point *parents = points;
    points = children;
    children = parents;
  }
  frond_cpu_restore (mode);
  if (slot == 0)
    frond_task_report (run->task, (job + 0.9) / N_JOBS);
}

static void
choose_effort (Run *run)
{
  const FrondPlan *plan = run->plan;
  double samples = plan->quality * plan->width * plan->height / N_JOBS,
         gain = plan->condensation->gain;
  run->burn_in =
      gain < 1 ? (int) CLAMP (log (0.003) / log (MAX (gain, 1e-9)), 2, MAX_BURN_IN) : MAX_BURN_IN;
  run->count = FROND_SWARM
               * (int) CLAMP (samples / MAX (run->burn_in, 40) / FROND_SWARM, 4,
                              MAX_POINTS / (double) FROND_SWARM);
  run->passes = (int) CLAMP (samples / run->count, 1, 1e9);
  run->side = (int) sqrt ((double) run->count / POINTS_PER_CELL);
  FrondBox source =
      frond_box_transform ((FrondBox) { 0, 0, SOURCE_SIDE, SOURCE_SIDE }, run->source_to_scene);
  FrondBox both = frond_box_union (source, plan->survey->frame);
  run->center = frond_box_center (both);
  run->reach = frond_box_size (both) / 2;
}

FrondImage *
frond_population_run (const FrondPlan *plan, const FrondKernels *kernels, FrondTask *task)
{
  g_autoptr (FrondFlame) flame = frond_flame_new (plan->system, FROND_LANE_PLAIN, NULL);
  frond_flame_carry_light (flame, plan->system, plan->condensation->gain);
  Run run = { plan, kernels, task, flame };
  FrondAffine to_source = frond_source_get_square (plan, SOURCE_SIDE);
  run.source_to_scene = frond_affine_invert (to_source);
  g_autoptr (FrondImage) source = run.source = frond_source_draw_square (plan, SOURCE_SIDE, task);
  g_autoptr (FrondImage) image =
      flame->has_final || flame->solid
          ? frond_image_new (plan->width, plan->height, task->error ? NULL : &task->error)
          : frond_source_draw_view (plan, task);
  if (!source || !image || !frond_task_ok (task))
    return NULL;
  g_autofree double *sums = run.sums = g_new (double, frond_image_count (source));
  for (gsize i = 0; i < frond_image_count (source); i++)
    sums[i] = (i ? sums[i - 1] : 0) + frond_pixel_peak (source->pixels[i]);
  choose_effort (&run);

  guint threads = 0;
  run.histograms = frond_histograms_new (plan, 4, N_JOBS, &threads, task);
  frond_task_run (task, threads, N_JOBS, run_job, &run);
  frond_task_report (task, (N_JOBS - 0.1) / N_JOBS);
  frond_histograms_merge (run.histograms, threads, (FrondPixel) { 1, 1, 1, 0 } / (float) WHITE,
                          &image, task);
  frond_histograms_free (run.histograms, threads);
  for (gsize i = 0; i < frond_image_count (image); i++)
    for (int c = 0; c < 3; c++)
      image->pixels[i][c] = MIN (image->pixels[i][c], 1);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
