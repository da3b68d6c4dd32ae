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
  guint64 number;
  int swarm_size;
  FrondSwarm *swarm, *young; /* each only while it is being drawn */
  guint64 n_steps, end;      /* that have been drawn, and that are to be */
  guint64 n_samples;         /* a step in which a point escapes is not one */
} Life;

typedef struct
{
  FrondCpuAccumulator common;
  FrondFlame *flame;
  FrondAffine to_pixels;
  FrondPixelBits *whole_hits;
  float unit;
  FrondLifeGroup group; /* the last that has begun */
  GArray *lives;        /* those of that group; during a call, of later ones too */
  guint64 n_samples;    /* of the groups before it */
} Chaos;

typedef struct
{
  const Chaos *chaos;
  FrondTask *task;
  GPtrArray *jobs; /* the lives that have steps to take */
  double n_checks; /* in all of those together, */
  int n_checked;   /* and how many have been made */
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
start_swarm (const Run *run, int size, guint64 stream, guint warm_up)
{
  const Chaos *chaos = run->chaos;
  FrondSwarm *swarm = frond_swarm_new (size, frond_rng_start (chaos->common.plan.seed, stream));
  for (guint i = 0; i < warm_up && !g_cancellable_is_cancelled (run->task->cancellable); i++)
    chaos->common.kernels->flame_step (chaos->flame, swarm);
  return swarm;
}

/* Returns the swarm that takes a life's next step.
 *
 * flam3 draws its points from their 15th step on, and until they settle they leave a faint haze.
 * Lives that are cut short would draw too much of it. So a life's own swarm settles unseen, and a
 * young one is drawn at some point of it, which is another for each life. */
static FrondSwarm *
choose_swarm (const Run *run, Life *life)
{
  const Chaos *chaos = run->chaos;
  const guint warm_up = chaos->flame->warm_up, settled = MAX (warm_up, FROND_FLAME_SETTLED);
  const double place = 0.5 + (double) life->number * GOLDEN_RATIO;
  const guint64 young_from =
      (guint64) ((place - floor (place)) * (double) (chaos->group.life - settled));
  if (life->n_steps >= young_from && life->n_steps < young_from + settled - warm_up)
  {
    if (!life->young)
      life->young = start_swarm (run, life->swarm_size, 2 * life->number + 1, warm_up);
    return life->young;
  }
  if (life->young)
    frond_swarm_free (g_steal_pointer (&life->young));
  if (!life->swarm)
    life->swarm = start_swarm (run, life->swarm_size, 2 * life->number, settled);
  return life->swarm;
}

static void
clear_life (gpointer data)
{
  Life *life = data;
  g_clear_pointer (&life->swarm, frond_swarm_free);
  g_clear_pointer (&life->young, frond_swarm_free);
}

static void
run_job (guint job, guint slot, gpointer data)
{
  Run *run = data;
  const Chaos *chaos = run->chaos;
  const FrondKernels *kernels = chaos->common.kernels;
  FrondHistograms *histograms = chaos->common.histograms;
  const FrondHistogram *histogram = frond_histograms_get (histograms, slot);
  /* A copy, because lives lie side by side and would share cache lines between threads. */
  Life life = *(Life *) run->jobs->pdata[job];
  guint mode = frond_cpu_flush_denormals ();
  while (life.n_steps < life.end)
  {
    FrondSwarm *swarm = choose_swarm (run, &life);
    swarm->escapes = 0;
    kernels->flame_step (chaos->flame, swarm);
    gboolean full =
        kernels->flame_plot (chaos->flame, swarm, chaos->to_pixels, chaos->unit, histogram);
    frond_histograms_commit (histograms, slot, swarm->bins, swarm->count, full);
    life.n_samples += (guint64) swarm->count - swarm->escapes;
    life.n_steps++;
    if (life.n_steps % STEPS_PER_CHECK != 0)
      continue;
    if (g_cancellable_is_cancelled (run->task->cancellable))
      break;
    int n_checked = g_atomic_int_add (&run->n_checked, 1);
    if (slot == 0)
      frond_task_report (run->task, n_checked / run->n_checks);
  }
  frond_cpu_restore (mode);
  frond_histograms_flush (histograms, slot);
  if (life.n_steps == chaos->group.life)
    clear_life (&life);
  *(Life *) run->jobs->pdata[job] = life;
}

static void
add_lives (Chaos *chaos)
{
  for (guint i = 0; i < chaos->group.n_lives; i++)
    g_array_append_vals (chaos->lives,
                         &(Life) { chaos->group.first_life + i, chaos->group.swarm_size }, 1);
}

/* Sets the end of every life, with as many more groups as @n_samples need. */
static void
plan_lives (Chaos *chaos, guint64 n_samples)
{
  while (TRUE)
  {
    Life *lives = &g_array_index (chaos->lives, Life, chaos->lives->len - chaos->group.n_lives);
    for (guint i = 0; i < chaos->group.n_lives; i++)
      lives[i].end = frond_life_group_count_steps (chaos->group, i, n_samples);
    const FrondLifeGroup next = frond_life_group_next (chaos->group);
    if (next.first_sample >= n_samples)
      return;
    chaos->group = next;
    add_lives (chaos);
  }
}

static guint64
count_samples_left (const Life *life)
{
  return (life->end - life->n_steps) * (guint64) life->swarm_size;
}

static int
longer_first (gconstpointer a, gconstpointer b)
{
  const guint64 first = count_samples_left (*(Life *const *) a),
                second = count_samples_left (*(Life *const *) b);
  return (first < second) - (first > second);
}

static void
advance (FrondCpuAccumulator *accumulator, double quality, FrondTask *task)
{
  Chaos *chaos = (Chaos *) accumulator;
  const double samples = MAX (ceil (quality * accumulator->plan.n_pixels), 1);
  plan_lives (chaos, (guint64) samples);
  g_autoptr (GPtrArray) jobs = g_ptr_array_new ();
  Run run = { chaos, task, jobs, .n_checks = 1 };
  for (guint i = 0; i < chaos->lives->len; i++)
  {
    Life *life = &g_array_index (chaos->lives, Life, i);
    run.n_checks += (double) (life->end - life->n_steps) / STEPS_PER_CHECK;
    if (life->end > life->n_steps)
      g_ptr_array_add (jobs, life);
  }
  g_ptr_array_sort (jobs, longer_first);
  guint threads = frond_histograms_prepare (accumulator->histograms, jobs->len, samples, task);
  frond_task_run (task, threads, jobs->len, run_job, &run);

  const guint n_over = chaos->lives->len - chaos->group.n_lives;
  for (guint i = 0; i < n_over; i++)
    chaos->n_samples += g_array_index (chaos->lives, Life, i).n_samples;
  g_array_remove_range (chaos->lives, 0, n_over);
}

static void
read_measure (FrondCpuAccumulator *accumulator, FrondPixel scale, FrondImage **image, gboolean last,
              FrondTask *task)
{
  const Chaos *chaos = (Chaos *) accumulator;
  guint64 n_samples = chaos->n_samples;
  for (guint i = 0; i < chaos->lives->len; i++)
    n_samples += g_array_index (chaos->lives, Life, i).n_samples;
  scale /= (float) (chaos->unit * (double) MAX (n_samples, 1));
  frond_histograms_merge (accumulator->histograms, scale, image, last, task);
}

static void
clear (FrondCpuAccumulator *accumulator)
{
  Chaos *chaos = (Chaos *) accumulator;
  g_array_unref (chaos->lives);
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
  frond_histograms_set_palette (common.histograms, chaos->whole_hits);
  chaos->unit = choose_unit (chaos->flame);
  const guint64 life = MAX (FROND_FLAME_LIFE, 10 * (guint64) chaos->flame->warm_up);
  chaos->group = frond_life_group_first (plan->n_pixels, life);
  chaos->lives = g_array_new (FALSE, FALSE, sizeof (Life));
  g_array_set_clear_func (chaos->lives, clear_life);
  add_lives (chaos);
  return &chaos->common;
}
