/* The chaos game for affine scenes: random iteration of whole words.
 *
 * Work is counted in steps of the whole pool, and comes in passes of a fixed size; only the last
 * may be shorter. Each pass covers the picture evenly, so a render can end after any. A pass is
 * made of jobs. A job has its own random stream and its own warm-up, so it gives the same hits on
 * whichever thread it runs. */
#include "backends/cpu/accumulator.h"
#include "compile/cut.h"
#include "plan/bounds.h"

#define STEPS_PER_DEAL 128
#define DECK ((gsize) STEPS_PER_DEAL * FROND_GROUPS)
/* Each is from another place in the deck, so that no point repeats its path. */
#define USES_PER_DEAL 4
#define STEPS_PER_JOB 2048
#define MAX_WARM_UP 100000
#define STEPS_PER_PLOT 32 /* the least that a plot word should get in a pass, on average */
#define PATCH_BYTES 65536
/* A pass brings every bin into the cache once, and so has at least this many samples for each, */
#define PASS_SAMPLES_PER_BIN 8
/* and this many in all. */
#define PASS_SAMPLES 0x1p25
#define SHARING_COST 3

typedef struct
{
  FrondPool pool;
  guint32 picks[2 * DECK]; /* a shuffled deck of words, twice over */
  gint64 steps_left;       /* until it is shuffled again */
} Worker;

typedef struct
{
  FrondCpuAccumulator common;
  int channel;
  guint depth;
  GArray *steps, *plots; /* FrondWord: from the pool to the pool, and to pixels */
  FrondFloatWord *float_steps, *float_plots;
  guint64 warm_up, steps_per_job, steps_per_pass;
  guint64 n_steps; /* so far */
  guint32 palette[FROND_POOL_PALETTE];
} Chaos;

typedef struct
{
  const Chaos *chaos;
  FrondTask *task;
  Worker *workers;
  guint64 end; /* the number of steps to be reached */
  guint64 first_job, jobs_per_pass;
  guint n_jobs;
} Run;

/* Every point is plotted through a word of a second cut, and the words take their turns in
 * proportion to their probabilities. Words that miss the picture are dropped, so a close view gets
 * nearly all of the samples; and each of the rest covers a patch that stays in the cache. */
static FrondVerdict
judge_plot (const FrondWord *word, gconstpointer data)
{
  const Chaos *chaos = data;
  const FrondPlan *plan = &chaos->common.plan;
  double p = word->p[chaos->channel];
  if (!plan->survey->bounded || plan->seamless)
    return (FrondVerdict) { p > 0 ? 0 : -1, 0 };
  FrondBox box = frond_bounds_get_image (plan->survey, word->affine, 1);
  FrondBox view = { 0, 0, plan->width, plan->height };
  double shown = frond_box_area (frond_box_intersect (box, view));
  if (p == 0 || !(shown > 0))
    return (FrondVerdict) { -1, 0 };
  gboolean fits = shown > 0.8 * frond_box_area (box) && shown * chaos->depth * 4 < PATCH_BYTES;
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
count_warm_up (const Chaos *chaos)
{
  guint steps = frond_words_settle (chaos->steps, chaos->channel, 1e-7, MAX_WARM_UP);
  guint colors = frond_words_settle_color (chaos->steps, MAX_WARM_UP);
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
move_pool (const Run *run, guint slot, FrondRng *rng, guint64 groups, const FrondFloatWord *plot)
{
  Worker *worker = &run->workers[slot];
  const Chaos *chaos = run->chaos;
  const FrondKernels *kernels = chaos->common.kernels;
  FrondHistograms *histograms = chaos->common.histograms;
  const FrondHistogram *histogram = frond_histograms_get (histograms, slot);
  while (groups > 0 && !g_cancellable_is_cancelled (run->task->cancellable))
  {
    gsize steps = MIN ((groups + FROND_GROUPS - 1) / FROND_GROUPS, STEPS_PER_DEAL);
    if (worker->steps_left <= 0)
    {
      frond_words_deal (chaos->steps, chaos->channel, rng, worker->picks, DECK);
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
      kernels->chaos_step (&worker->pool, chaos->float_steps, picks + step * FROND_GROUPS,
                           chaos->depth > 1);
      float dither = (float) frond_rng_uniform (rng);
      if (!plot)
        continue;
      gboolean full = kernels->chaos_plot (&worker->pool, count, plot, dither, histogram);
      frond_histograms_commit (histograms, slot, worker->pool.bins, count * FROND_GROUP, full);
    }
  }
}

static void
run_job (guint index, guint slot, gpointer data)
{
  const Run *run = data;
  const Chaos *chaos = run->chaos;
  const FrondPlan *plan = &chaos->common.plan;
  Worker *worker = &run->workers[slot];
  for (int k = 0; k < 5; k++)
    for (int i = 0; i < FROND_POOL; i++)
      worker->pool.now[k][i] = k < 2 ? 0 : 1;
  worker->steps_left = 0;
  worker->pool.palette = plan->system->indexed ? chaos->palette : NULL;
  const guint64 job = run->first_job + index, pass = job / run->jobs_per_pass;
  FrondRng rng = frond_rng_start (plan->seed, job);
  move_pool (run, slot, &rng, chaos->warm_up * FROND_GROUPS, NULL);

  /* A pass's groups are numbered in one sequence, in which each plot word has a stretch. Each pass
   * rounds the ends of those stretches in another way. */
  const guint64 n_groups =
      FROND_GROUPS * MIN (chaos->steps_per_pass, run->end - pass * chaos->steps_per_pass);
  guint64 at = job % run->jobs_per_pass * chaos->steps_per_job * FROND_GROUPS;
  const guint64 end = MIN (at + chaos->steps_per_job * FROND_GROUPS, n_groups);
  const double scale = (double) n_groups / frond_words_total (chaos->plots, chaos->channel);
  FrondRng pass_rng = frond_rng_start (plan->seed, G_MAXUINT64 - pass);
  double reached = frond_rng_between (&pass_rng, 0.001, 0.999);
  for (guint i = 0; i < chaos->plots->len && at < end; i++)
  {
    reached += scale * frond_words_get (chaos->plots, i)->p[chaos->channel];
    guint64 stop = CLAMP ((guint64) reached, at, end);
    move_pool (run, slot, &rng, stop - at, &chaos->float_plots[i]);
    at = stop;
  }
  frond_histograms_flush (chaos->common.histograms, slot);
  if (slot == 0)
    frond_task_report (run->task, (double) index / run->n_jobs);
}

static void
pack_palette (Chaos *chaos)
{
  const FrondScene *scene = chaos->common.plan.system->scene;
  for (int i = 0; i < FROND_POOL_PALETTE; i++)
  {
    double color[3];
    frond_palette_look_up (&scene->palette, (i + 0.5) / FROND_POOL_PALETTE,
                           scene->palette_mode == FROND_PALETTE_LINEAR, color);
    chaos->palette[i] = 1 << 24;
    for (int c = 0; c < 3; c++)
      chaos->palette[i] |= (guint32) lround (255 * color[c]) << (8 * c);
  }
}

/* For passes of at most @n_steps. */
static void
make_words (Chaos *chaos, guint64 n_steps)
{
  const FrondPlan *plan = &chaos->common.plan;
  guint max_plots = (guint) CLAMP (n_steps / STEPS_PER_PLOT, 4 * plan->system->maps->len + 32,
                                   4 * FROND_MAX_MAPS + 32);
  FrondCutRule rule = { judge_plot, chaos, FALSE, max_plots, INFINITY, TRUE, plan->roots };
  chaos->plots = frond_cut (plan->system, plan->to_pixels, &rule);
  chaos->steps = frond_cut_for_chain (plan->system, chaos->channel);

  /* The pool's coordinates are centred on the attractor, where floats are densest. */
  double size = frond_box_size (plan->survey->frame);
  FrondAffine to_scene = frond_affine_place (frond_box_center (plan->survey->frame), size, size, 0);
  chaos->float_steps = narrow_words (chaos->steps, frond_affine_invert (to_scene), to_scene);
  chaos->float_plots = narrow_words (chaos->plots, FROND_AFFINE_IDENTITY, to_scene);
  chaos->warm_up = count_warm_up (chaos);
  chaos->steps_per_job = MAX (STEPS_PER_JOB, 8 * chaos->warm_up);
}

static guint64
count_steps (const FrondPlan *plan, double quality)
{
  return (guint64) ceil (quality * plan->n_pixels / FROND_POOL);
}

static void
advance (FrondCpuAccumulator *accumulator, double quality, FrondTask *task)
{
  Chaos *chaos = (Chaos *) accumulator;
  const double step = accumulator->base.step;
  const guint64 n_passes = (guint64) (quality / step);
  const guint64 rest = count_steps (&accumulator->plan, quality - (double) n_passes * step);
  Run run = { chaos, task, .end = MAX (n_passes * chaos->steps_per_pass + rest, 1) };
  if (!chaos->plots)
    make_words (chaos, MIN (run.end, chaos->steps_per_pass));
  /* The view can miss the attractor altogether. */
  if (chaos->plots->len == 0)
    return;

  run.jobs_per_pass = (chaos->steps_per_pass + chaos->steps_per_job - 1) / chaos->steps_per_job;
  run.first_job = chaos->n_steps / chaos->steps_per_pass * run.jobs_per_pass;
  const guint64 last_jobs =
      (run.end % chaos->steps_per_pass + chaos->steps_per_job - 1) / chaos->steps_per_job;
  run.n_jobs =
      (guint) (run.end / chaos->steps_per_pass * run.jobs_per_pass + last_jobs - run.first_job);
  guint threads = frond_histograms_prepare (accumulator->histograms, run.n_jobs,
                                            (double) run.end * FROND_POOL, task);
  run.workers = g_aligned_alloc0 (threads, sizeof (Worker), _Alignof (Worker));
  frond_task_run (task, threads, run.n_jobs, run_job, &run);
  g_aligned_free (run.workers);
  chaos->n_steps = run.end;
}

static void
read_measure (FrondCpuAccumulator *accumulator, FrondPixel scale, FrondImage **image, gboolean last,
              FrondTask *task)
{
  const Chaos *chaos = (Chaos *) accumulator;
  const double samples = MAX ((double) chaos->n_steps * FROND_POOL, 1);
  scale *= (float) (frond_words_total (chaos->plots, chaos->channel) / samples);
  if (chaos->depth > 1)
    scale /= (FrondPixel) { 255, 255, 255, 1 };
  frond_histograms_merge (accumulator->histograms, scale, image, last, task);
}

static void
clear (FrondCpuAccumulator *accumulator)
{
  Chaos *chaos = (Chaos *) accumulator;
  g_clear_pointer (&chaos->steps, g_array_unref);
  g_clear_pointer (&chaos->plots, g_array_unref);
  g_free (chaos->float_steps);
  g_free (chaos->float_plots);
}

FrondCpuAccumulator *
frond_affine_chaos_new (FrondCpuAccumulator common, int channel, gsize memory)
{
  const FrondPlan *plan = &common.plan;
  const guint depth = plan->system->blend ? 4 : 1;
  const double pass_samples =
      MAX (PASS_SAMPLES, (double) PASS_SAMPLES_PER_BIN * plan->width * plan->height);
  /* A power of two, so that its multiples are exact. */
  common.base.step = exp2 (ceil (log2 (pass_samples / plan->n_pixels)));
  common.base.open_ended = TRUE;
  common.histograms = frond_histograms_new (plan, depth, memory, SHARING_COST);
  common.advance = advance;
  common.read = read_measure;
  common.clear = clear;
  Chaos *chaos = g_new0 (Chaos, 1);
  chaos->common = common;
  chaos->channel = channel;
  chaos->depth = depth;
  chaos->steps_per_pass = count_steps (plan, common.base.step);
  pack_palette (chaos);
  return &chaos->common;
}
