#include "cpu/chaos.h"

#include "cpu/histogram.h"
#include "render/cut.h"

/* Work is counted in steps of the whole pool. A job has its own random stream and its own warm-up,
 * so it gives the same hits on whichever thread it runs. */
#define STEPS_PER_DEAL 256
#define STEPS_PER_JOB 2048
#define MAX_WARM_UP 100000
#define MAX_PLOT_WORDS 4096

typedef struct
{
  FrondPool pool;
  guint32 step_picks[STEPS_PER_DEAL * FROND_GROUPS];
  guint32 plot_picks[STEPS_PER_DEAL * FROND_GROUPS];
} Worker;

typedef struct
{
  const FrondPlan *plan;
  const FrondKernels *kernels;
  FrondTask *task;
  int lane;
  GArray *steps, *plots; /* FrondWord */
  FrondChain chain;
  guint64 n_steps, warm_up, steps_per_job;
  Worker *workers;
  FrondHistogram *histograms;
  double progress, progress_per_job;
} Run;

/* Splits the words that hang far over the picture's edge and drops those that miss it,
 * so that a close view gets nearly all of the samples. */
static FrondVerdict
judge_plot (const FrondWord *word, gconstpointer data)
{
  const Run *run = data;
  double p = word->p[run->lane];
  if (!run->plan->survey->bounded)
    return (FrondVerdict){ 0, 0 };
  FrondBox box = frond_box_transform (run->plan->survey->bounds, word->affine);
  FrondBox view = { 0, 0, run->plan->width, run->plan->height };
  if (p == 0
      || frond_box_is_empty (
          frond_box_intersect (frond_box_grow (box, 1 + 0.005 * frond_box_size (box)), view)))
    return (FrondVerdict){ -1, 0 };
  FrondBox near = frond_box_grow (view, 0.1 * MIN (view.x1, view.y1));
  gboolean within = box.x0 >= near.x0 && box.y0 >= near.y0 && box.x1 <= near.x1 && box.y1 <= near.y1;
  return (FrondVerdict){ within ? 0 : p, 0 };
}

/* Returns @words in floats, between the coordinates that @before and @after change. */
static FrondFloatWord *
narrow_words (const GArray *words, FrondAffine after, FrondAffine before)
{
  FrondFloatWord *result = g_new (FrondFloatWord, words->len);
  for (guint i = 0; i < words->len; i++)
  {
    const FrondWord *word = frond_words_get (words, i);
    FrondAffine m = frond_affine_compose (after, frond_affine_compose (word->affine, before));
    result[i] = (FrondFloatWord){
      (float) m.a, (float) m.b, (float) m.c, (float) m.d, (float) m.e, (float) m.f,
      (float) word->keep, { (float) word->add[0], (float) word->add[1], (float) word->add[2] },
    };
  }
  return result;
}

static guint64
count_warm_up (const Run *run)
{
  guint steps = frond_words_settle (run->steps, run->lane, 1e-7, MAX_WARM_UP);
  guint colors = frond_words_settle_color (run->steps, MAX_WARM_UP);
  /* At least until the pool's points have parted ways. */
  return 4 + MAX (steps, colors);
}

/* Where the maps only contract on average, a point can stray beyond what floats hold. */
static void
restart_lost_points (FrondPool *pool)
{
  for (int i = 0; i < FROND_POOL; i++)
    if (!(fabsf (pool->now[0][i]) + fabsf (pool->now[1][i]) < 1e30F))
      pool->now[0][i] = pool->now[1][i] = 0;
}

/* Moves the pool @count times, plotting it into @histogram if there is one. */
static void
advance (const Run *run, Worker *worker, FrondRng *rng, guint64 count, FrondHistogram *histogram)
{
  while (count > 0 && !g_cancellable_is_cancelled (run->task->cancellable))
  {
    guint steps = (guint) MIN (count, STEPS_PER_DEAL);
    count -= steps;
    frond_words_deal (run->steps, run->lane, rng, worker->step_picks, steps * FROND_GROUPS);
    if (histogram && run->plots->len > 1)
      frond_words_deal (run->plots, run->lane, rng, worker->plot_picks, steps * FROND_GROUPS);
    restart_lost_points (&worker->pool);

    for (gsize at = 0; at < (gsize) steps * FROND_GROUPS; at += FROND_GROUPS)
    {
      run->kernels->chaos_step (&run->chain, &worker->pool, worker->step_picks + at);
      float dither = (float) frond_rng_uniform (rng);
      if (histogram
          && run->kernels->chaos_plot (&run->chain, &worker->pool, worker->plot_picks + at, dither,
                                       histogram->values))
        frond_histogram_spill (histogram, &worker->pool);
    }
  }
}

static void
run_job (guint job, guint slot, gpointer data)
{
  Run *run = data;
  Worker *worker = &run->workers[slot];
  for (int k = 0; k < 5; k++)
    for (int i = 0; i < FROND_POOL; i++)
      worker->pool.now[k][i] = k < 2 ? 0 : 1;

  /* The channels share their streams, so that where they are alike their noise is too. */
  FrondRng rng = frond_rng_start (run->plan->seed, job);
  advance (run, worker, &rng, run->warm_up, NULL);
  advance (run, worker, &rng, MIN (run->steps_per_job, run->n_steps - job * run->steps_per_job),
           &run->histograms[slot]);
  if (slot == 0)
    frond_task_report (run->task, run->progress + run->progress_per_job * job);
}

static guint64
count_steps (const FrondPlan *plan)
{
  return (guint64) ceil (plan->quality * plan->width * plan->height / FROND_POOL);
}

/* Runs the jobs, and adds the hits to the @channels of @image. */
static void
accumulate (Run *run, double progress_span, guint channels, FrondImage *image)
{
  FrondTask *task = run->task;
  guint n_jobs = (guint) ((run->n_steps + run->steps_per_job - 1) / run->steps_per_job);
  run->progress_per_job = progress_span / n_jobs;

  /* A thread is worth its histogram only if it fits, and adds more hits than it has bins. */
  guint depth = run->chain.blend ? 4 : 1;
  double fitting = (double) task->memory / (double) (frond_image_count (image) * depth * 4);
  guint threads = (guint) CLAMP (MIN (fitting, run->plan->quality), 1, MIN (task->threads, n_jobs));

  g_autofree Worker *workers = frond_alloc (threads, sizeof (Worker), &task->error);
  g_autofree FrondHistogram *histograms = g_new0 (FrondHistogram, threads);
  for (guint i = 0; i < threads && frond_task_ok (task); i++)
    frond_histogram_init (&histograms[i], frond_image_count (image), depth, &task->error);
  run->workers = workers;
  run->histograms = histograms;

  frond_task_run (task, threads, n_jobs, run_job, run);
  double weight = frond_words_total (run->plots, run->lane) / ((double) run->n_steps * FROND_POOL);
  frond_histograms_merge (histograms, threads, weight, channels, image, task);
  for (guint i = 0; i < threads; i++)
    frond_histogram_clear (&histograms[i]);
}

static void
run_lane (Run run, double progress_span, guint channels, FrondImage *image)
{
  const FrondPlan *plan = run.plan;
  FrondCutRule rule = { judge_plot, &run, FALSE, MAX_PLOT_WORDS, INFINITY };
  g_autoptr (GArray) plots = frond_cut (plan->system, plan->to_pixels, &rule);
  g_autoptr (GArray) steps = frond_cut_for_chain (plan->system, run.lane);
  if (plots->len == 0)
    return;

  /* The pool's coordinates are centred on the attractor, where floats are densest. */
  double size = frond_box_size (plan->survey->frame);
  FrondAffine to_scene = frond_affine_place (frond_box_center (plan->survey->frame), size, size, 0);
  g_autofree FrondFloatWord *float_steps
      = narrow_words (steps, frond_affine_invert (to_scene), to_scene);
  g_autofree FrondFloatWord *float_plots = narrow_words (plots, FROND_AFFINE_IDENTITY, to_scene);

  run.steps = steps;
  run.plots = plots;
  run.chain = (FrondChain){ float_steps, float_plots, plan->system->blend, plan->width, plan->height };
  run.n_steps = count_steps (plan);
  run.warm_up = count_warm_up (&run);
  run.steps_per_job = MAX (MAX (STEPS_PER_JOB, 8 * run.warm_up), run.n_steps >> 24);
  accumulate (&run, progress_span, channels, image);
}

static int
count_chains (const FrondSystem *system)
{
  return 1 + (system->twin[1] == 1) + (system->twin[2] == 2);
}

FrondImage *
frond_chaos_run (const FrondPlan *plan, const FrondKernels *kernels, FrondTask *task)
{
  g_autoptr (FrondImage) image = frond_image_new (plan->width, plan->height, &task->error);
  Run run = { .plan = plan, .kernels = kernels, .task = task };
  double span = 1.0 / count_chains (plan->system);
  for (run.lane = 0; run.lane < 3 && frond_task_ok (task); run.lane++)
  {
    guint channels = 0;
    for (int c = 0; c < 3; c++)
      channels |= (guint) (plan->system->twin[c] == run.lane) << c;
    if (channels == 0)
      continue;
    run_lane (run, span, channels, image);
    run.progress += span;
  }
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}

double
frond_chaos_cost (const FrondPlan *plan)
{
  return (double) count_steps (plan) * FROND_POOL * count_chains (plan->system);
}
