#include "cpu/chaos.h"

#include "cpu/histogram.h"
#include "render/cut.h"

/* Work is counted in steps of the whole pool. A job has its own random stream and its own warm-up,
 * so it gives the same hits on whichever thread it runs. */
#define STEPS_PER_DEAL 128
#define DECK ((gsize) STEPS_PER_DEAL * FROND_GROUPS)
/* Each is from another place in the deck, so that no point repeats its path. */
#define USES_PER_DEAL 4
#define STEPS_PER_JOB 4096
#define MAX_WARM_UP 100000
#define STEPS_PER_PLOT 64 /* the least that a plot word should get, on average */
#define PATCH_BYTES 65536

typedef struct
{
  FrondPool pool;
  guint32 picks[2 * DECK]; /* a shuffled deck of words, twice over */
  gint64 steps_left;       /* until it is shuffled again */
} Worker;

typedef struct
{
  const FrondPlan *plan;
  const FrondKernels *kernels;
  FrondTask *task;
  int lane;
  guint depth;
  GArray *steps, *plots; /* FrondWord: from the pool to the pool, and to pixels */
  const FrondFloatWord *float_steps, *float_plots;
  guint64 n_steps, warm_up, steps_per_job;
  Worker *workers;
  FrondHistogram *histograms;
  guint n_jobs;
  guint32 palette[FROND_POOL_PALETTE];
} Run;

/* Every point is plotted through a word of a second cut, and the words take their turns in
 * proportion to their probabilities. Words that miss the picture are dropped, so a close view gets
 * nearly all of the samples; and each of the rest covers a patch that stays in the cache. */
static FrondVerdict
judge_plot (const FrondWord *word, gconstpointer data)
{
  const Run *run = data;
  double p = word->p[run->lane];
  if (!run->plan->survey->bounded || run->plan->period.x > 0)
    return (FrondVerdict) { p > 0 ? 0 : -1, 0 };
  FrondBox box = frond_box_transform (run->plan->survey->bounds, word->affine);
  FrondBox view = { 0, 0, run->plan->width, run->plan->height };
  box = frond_box_grow (box, 1 + 0.005 * frond_box_size (box));
  double shown = frond_box_area (frond_box_intersect (box, view));
  if (p == 0 || !(shown > 0))
    return (FrondVerdict) { -1, 0 };
  gboolean fits = shown > 0.8 * frond_box_area (box) && shown * run->depth * 4 < PATCH_BYTES;
  return (FrondVerdict) { fits ? 0 : p, 0 };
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
    result[i] = (FrondFloatWord) {
      (float) m.a,        (float) m.b,
      (float) m.c,        (float) m.d,
      (float) m.e,        (float) m.f,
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

/* Moves the pool until @groups groups have moved, plotting those through @plot if there is one. */
static void
advance (const Run *run, guint slot, FrondRng *rng, guint64 groups, const FrondFloatWord *plot)
{
  Worker *worker = &run->workers[slot];
  FrondHistogram *histogram = &run->histograms[slot];
  while (groups > 0 && !g_cancellable_is_cancelled (run->task->cancellable))
  {
    gsize steps = MIN ((groups + FROND_GROUPS - 1) / FROND_GROUPS, STEPS_PER_DEAL);
    if (worker->steps_left <= 0)
    {
      frond_words_deal (run->steps, run->lane, rng, worker->picks, DECK);
      memcpy (worker->picks + DECK, worker->picks, DECK * sizeof *worker->picks);
      worker->steps_left = (gint64) USES_PER_DEAL * STEPS_PER_DEAL;
    }
    worker->steps_left -= (gint64) steps;
    const guint32 *picks = worker->picks + frond_rng_below (rng, DECK);
    restart_lost_points (&worker->pool);
    for (gsize step = 0; step < steps; step++)
    {
      int count = (int) MIN (groups, FROND_GROUPS);
      groups -= (guint) count;
      run->kernels->chaos_step (&worker->pool, run->float_steps, picks + step * FROND_GROUPS,
                                run->depth > 1);
      float dither = (float) frond_rng_uniform (rng);
      if (plot && run->kernels->chaos_plot (&worker->pool, count, plot, dither, histogram))
        frond_histogram_spill (histogram, worker->pool.bins, count * FROND_GROUP);
    }
  }
}

static void
run_job (guint job, guint slot, gpointer data)
{
  Run *run = data;
  for (int k = 0; k < 5; k++)
    for (int i = 0; i < FROND_POOL; i++)
      run->workers[slot].pool.now[k][i] = k < 2 ? 0 : 1;
  run->workers[slot].steps_left = 0;
  run->workers[slot].pool.palette = run->plan->system->indexed ? run->palette : NULL;
  FrondRng rng = frond_rng_start (run->plan->seed, job);
  advance (run, slot, &rng, run->warm_up * FROND_GROUPS, NULL);

  /* The render's groups are numbered in one sequence, in which each plot word has a stretch. */
  guint64 at = job * run->steps_per_job * FROND_GROUPS;
  guint64 end = MIN ((job + 1) * run->steps_per_job, run->n_steps) * FROND_GROUPS;
  double scale = (double) run->n_steps * FROND_GROUPS / frond_words_total (run->plots, run->lane);
  double reached = 0.5;
  for (guint i = 0; i < run->plots->len && at < end; i++)
  {
    reached += scale * frond_words_get (run->plots, i)->p[run->lane];
    guint64 stop = CLAMP ((guint64) reached, at, end);
    advance (run, slot, &rng, stop - at, &run->float_plots[i]);
    at = stop;
  }
  if (slot == 0)
    frond_task_report (run->task, 0.98 * job / run->n_jobs);
}

static guint64
count_steps (const FrondPlan *plan)
{
  return (guint64) ceil (plan->quality * plan->width * plan->height / FROND_POOL);
}

static void
pack_palette (Run *run)
{
  const FrondScene *scene = run->plan->system->scene;
  for (int i = 0; i < FROND_POOL_PALETTE; i++)
  {
    double color[3];
    frond_palette_look_up (&scene->palette, (i + 0.5) / FROND_POOL_PALETTE,
                           scene->palette_mode == FROND_PALETTE_LINEAR, color);
    run->palette[i] = 1 << 24;
    for (int c = 0; c < 3; c++)
      run->palette[i] |= (guint32) lround (255 * color[c]) << (8 * c);
  }
}

static void
accumulate (Run *run, FrondPixel scale, FrondImage **image)
{
  FrondTask *task = run->task;
  run->n_jobs = (guint) ((run->n_steps + run->steps_per_job - 1) / run->steps_per_job);
  guint threads = 0;
  run->histograms = frond_histograms_new (run->plan, run->depth, run->n_jobs, &threads, task);
  run->workers = g_aligned_alloc0 (threads, sizeof (Worker), _Alignof (Worker));
  frond_task_run (task, threads, run->n_jobs, run_job, run);
  frond_task_report (task, 0.98);

  scale *=
      (float) (frond_words_total (run->plots, run->lane) / ((double) run->n_steps * FROND_POOL));
  if (run->depth > 1)
    scale /= (FrondPixel) { 255, 255, 255, 1 };
  frond_histograms_merge (run->histograms, threads, scale, image, task);
  frond_histograms_free (run->histograms, threads);
  g_aligned_free (run->workers);
}

void
frond_chaos_accumulate (const FrondPlan *plan, int lane, const FrondKernels *kernels,
                        FrondPixel scale, FrondImage **image, FrondTask *task)
{
  Run run = { plan, kernels, task, lane };
  run.n_steps = count_steps (plan);
  run.depth = plan->system->blend ? 4 : 1;
  guint max_plots = (guint) CLAMP (run.n_steps / STEPS_PER_PLOT, 4 * plan->system->maps->len + 32,
                                   4 * FROND_MAX_MAPS + 32);
  FrondCutRule rule = { judge_plot, &run, FALSE, max_plots, INFINITY, TRUE, plan->roots };
  g_autoptr (GArray) plots = frond_cut (plan->system, plan->to_pixels, &rule);
  g_autoptr (GArray) steps = frond_cut_for_chain (plan->system, run.lane);
  if (plots->len == 0)
    return;

  /* The pool's coordinates are centred on the attractor, where floats are densest. */
  double size = frond_box_size (plan->survey->frame);
  FrondAffine to_scene = frond_affine_place (frond_box_center (plan->survey->frame), size, size, 0);
  g_autofree FrondFloatWord *float_steps =
      narrow_words (steps, frond_affine_invert (to_scene), to_scene);
  g_autofree FrondFloatWord *float_plots = narrow_words (plots, FROND_AFFINE_IDENTITY, to_scene);

  run.steps = steps;
  run.plots = plots;
  run.float_steps = float_steps;
  run.float_plots = float_plots;
  run.warm_up = count_warm_up (&run);
  run.steps_per_job = MAX (MAX (STEPS_PER_JOB, 8 * run.warm_up), run.n_steps >> 24);
  pack_palette (&run);
  accumulate (&run, scale, image);
}
