/* The chaos game for any scene: swarms of points that take one map at a time. */
#include "backends/cpu/accumulator.h"
#include "backends/cpu/schedule.h"
#include "kernels/swarm.h"

/* A hit of weight 1 usually adds this to a bin. */
#define UNIT 4096
#define FAINTEST_HIT 16        /* where there is room, no hit adds less */
#define FAINTEST_WEIGHT 1e-20F /* one below this would take the sums beyond what floats hold */
#define SHARING_COST 1.3
#define STEPS_PER_CHECK 64 /* for a cancel, and for progress */
#define GOLDEN_RATIO 0.6180339887498949

typedef struct
{
  FrondSwarm *swarm;
  FrondSwarm *young; /* while it is being drawn */
  guint64 n_steps;   /* that have been drawn */
  guint64 escapes;   /* points of those steps that were lost */
} Stream;

typedef struct
{
  FrondCpuAccumulator common;
  FrondFlame *flame;
  FrondAffine to_pixels;
  FrondPixelBits *whole_hits;
  float unit;
  FrondSchedule schedule;
  guint64 life, n_steps;
  Stream streams[FROND_MAX_STREAMS];
} Chaos;

/* One stream's part of a call. */
typedef struct
{
  guint stream;
  guint64 n_steps;
} Job;

typedef struct
{
  Chaos *chaos;
  FrondTask *task;
  Job jobs[FROND_MAX_STREAMS];
  double n_checks; /* in all jobs together, */
  int n_checked;   /* and how many of them have been made */
} Run;

/* What a hit of weight 1 adds to a bin. Weights run from nearly 0 to 2099, at opacity 10: the faint
 * ones must count, and the bright ones must fit. */
static float
choose_unit (const FrondFlame *flame)
{
  float faintest = 1, brightest = FAINTEST_WEIGHT;
  for (guint m = 0; m < flame->n_maps; m++)
    if (flame->maps[m].shown > FAINTEST_WEIGHT)
    {
      faintest = MIN (faintest, flame->maps[m].shown);
      brightest = MAX (brightest, flame->maps[m].shown);
    }
  float wanted = MAX (UNIT / MIN (brightest, 1), FAINTEST_HIT / faintest);
  return MIN (wanted, FROND_MAX_HIT / brightest);
}

static FrondPixelBits *
round_palette (const FrondFlame *flame)
{
  gboolean whole = flame->n_colors == 1;
  for (guint m = 0; m < flame->n_maps; m++)
    whole &= flame->maps[m].shown == 0 || flame->maps[m].shown == 1;
  FrondPixelBits *hits = whole ? g_new (FrondPixelBits, flame->n_palette) : NULL;
  for (guint i = 0; hits && i < flame->n_palette; i++)
    hits[i] = __builtin_convertvector (flame->palette[i] * UNIT + 0.5F, FrondPixelBits);
  return hits;
}

static FrondSwarm *
start_swarm (const Run *run, guint64 number, guint warm_up)
{
  const Chaos *chaos = run->chaos;
  FrondSwarm *swarm = frond_swarm_new (chaos->schedule.swarm_size,
                                       frond_rng_start (chaos->common.plan.seed, number));
  swarm->whole_hits = chaos->whole_hits;
  for (guint i = 0; i < warm_up && !g_cancellable_is_cancelled (run->task->cancellable); i++)
    chaos->common.kernels->flame_step (chaos->flame, swarm);
  return swarm;
}

/* Returns the swarm that takes a stream's next step.
 *
 * flam3 draws its points from their 15th step on, and until they settle they leave a faint haze,
 * once in each life. A short render has many streams that live only briefly. So a stream's own
 * swarm settles unseen, and a young one is drawn at some point of each life, which is another for
 * each stream: the haze then has its true share at any quality. */
static FrondSwarm *
choose_swarm (const Run *run, guint index)
{
  Chaos *chaos = run->chaos;
  Stream *stream = &chaos->streams[index];
  const guint warm_up = chaos->flame->warm_up, settled = MAX (warm_up, FROND_FLAME_SETTLED);
  const guint64 age = stream->n_steps % chaos->life;
  const guint64 number = 2 * (stream->n_steps / chaos->life * FROND_MAX_STREAMS + index);
  if (age == 0)
  {
    frond_swarm_free (stream->swarm);
    stream->swarm = start_swarm (run, number, settled);
  }
  const guint64 young_from =
      (guint64) (fmod (0.5 + index * GOLDEN_RATIO, 1) * (double) (chaos->life - settled));
  if (age < young_from || age >= young_from + settled - warm_up)
  {
    g_clear_pointer (&stream->young, frond_swarm_free);
    return stream->swarm;
  }
  if (!stream->young)
    stream->young = start_swarm (run, number + 1, warm_up);
  return stream->young;
}

static void
run_job (guint index, guint slot, gpointer data)
{
  Run *run = data;
  Chaos *chaos = run->chaos;
  const Job job = run->jobs[index];
  const FrondKernels *kernels = chaos->common.kernels;
  FrondHistograms *histograms = chaos->common.histograms;
  const FrondHistogram *histogram = frond_histograms_get (histograms, slot);
  Stream *stream = &chaos->streams[job.stream];
  guint mode = frond_cpu_flush_denormals ();
  for (guint64 step = 1; step <= job.n_steps; step++)
  {
    FrondSwarm *swarm = choose_swarm (run, job.stream);
    swarm->escapes = 0;
    kernels->flame_step (chaos->flame, swarm);
    gboolean full =
        kernels->flame_plot (chaos->flame, swarm, chaos->to_pixels, chaos->unit, histogram);
    frond_histograms_commit (histograms, slot, swarm->bins, swarm->count, full);
    stream->escapes += swarm->escapes;
    stream->n_steps++;
    if (step % STEPS_PER_CHECK != 0)
      continue;
    if (g_cancellable_is_cancelled (run->task->cancellable))
      break;
    int n_checked = g_atomic_int_add (&run->n_checked, 1);
    if (slot == 0)
      frond_task_report (run->task, n_checked / run->n_checks);
  }
  frond_cpu_restore (mode);
  frond_histograms_flush (histograms, slot);
}

static int
longer_first (const void *a, const void *b)
{
  const Job *first = a, *second = b;
  return (first->n_steps < second->n_steps) - (first->n_steps > second->n_steps);
}

static void
advance (FrondCpuAccumulator *accumulator, double quality, FrondTask *task)
{
  Chaos *chaos = (Chaos *) accumulator;
  const double samples = quality * accumulator->plan.n_pixels;
  const guint64 n_steps = (guint64) MAX (ceil (samples / chaos->schedule.swarm_size), 1);
  Run run = { chaos, task, .n_checks = (double) (n_steps - chaos->n_steps) / STEPS_PER_CHECK };
  guint n_jobs = 0;
  for (guint i = 0; i < FROND_MAX_STREAMS; i++)
  {
    guint64 length = frond_schedule_count (chaos->schedule, n_steps, i);
    if (length > chaos->streams[i].n_steps)
      run.jobs[n_jobs++] = (Job) { i, length - chaos->streams[i].n_steps };
  }
  qsort (run.jobs, n_jobs, sizeof (Job), longer_first);
  guint threads = frond_histograms_prepare (accumulator->histograms, n_jobs, samples, task);
  frond_task_run (task, threads, n_jobs, run_job, &run);
  chaos->n_steps = n_steps;
}

static void
read_measure (FrondCpuAccumulator *accumulator, FrondPixel scale, FrondImage **image, gboolean last,
              FrondTask *task)
{
  const Chaos *chaos = (Chaos *) accumulator;
  /* A step in which a point escapes is not a sample. */
  double kept = (double) chaos->n_steps * chaos->schedule.swarm_size;
  for (guint i = 0; i < FROND_MAX_STREAMS; i++)
    kept -= (double) chaos->streams[i].escapes;
  scale /= (float) (chaos->unit * MAX (kept, 1));
  frond_histograms_merge (accumulator->histograms, scale, image, last, task);
}

static void
clear (FrondCpuAccumulator *accumulator)
{
  Chaos *chaos = (Chaos *) accumulator;
  for (guint i = 0; i < FROND_MAX_STREAMS; i++)
  {
    frond_swarm_free (chaos->streams[i].swarm);
    frond_swarm_free (chaos->streams[i].young);
  }
  frond_flame_free (chaos->flame);
  g_free (chaos->whole_hits);
}

FrondCpuAccumulator *
frond_flame_chaos_new (FrondCpuAccumulator common, int channel, gsize memory)
{
  const FrondPlan *plan = &common.plan;
  common.base.open_ended = TRUE;
  common.histograms = frond_histograms_new (plan, 4, memory, SHARING_COST);
  common.advance = advance;
  common.read = read_measure;
  common.clear = clear;
  Chaos *chaos = g_new0 (Chaos, 1);
  chaos->common = common;
  chaos->flame = frond_flame_new (plan->system, channel, NULL);
  chaos->to_pixels = frond_affine_compose (plan->to_pixels, chaos->flame->to_scene);
  chaos->whole_hits = round_palette (chaos->flame);
  chaos->unit = choose_unit (chaos->flame);
  chaos->schedule = frond_schedule_choose (plan->n_pixels);
  chaos->life = MAX (FROND_FLAME_LIFE, 10 * (guint64) chaos->flame->warm_up);
  return &chaos->common;
}
