#include "cpu/flame.h"

#include "cpu/histogram.h"
#include "scene/inverses.h"

/* A hit of weight 1 usually adds this to a bin. */
#define UNIT 4096
#define FAINTEST_HIT 16        /* where there is room, no hit adds less */
#define FAINTEST_WEIGHT 1e-20F /* one below this would take the sums beyond what floats hold */
#define JOBS_AT_ONCE 4         /* the jobs come in multiples of this, to share out evenly */
#define LATE_WARM_UP 100

FrondSwarm *
frond_swarm_new (int count, FrondRng rng)
{
  FrondSwarm *swarm = g_aligned_alloc0 (1, sizeof (FrondSwarm), _Alignof (FrondSwarm));
  swarm->count = count;
  for (gsize i = 0, half = G_N_ELEMENTS (swarm->dice) / 2; i < half; i++)
  {
    guint64 bits = frond_rng_next (&rng);
    swarm->dice[i] = (guint32) bits;
    swarm->dice[half + i] = (guint32) (bits >> 32);
  }
  for (int i = 0; i < count; i++)
  {
    guint32 other = frond_rng_below (&rng, (guint32) i + 1);
    swarm->shuffled[i] = swarm->shuffled[other];
    swarm->shuffled[other] = (guint32) i;
    for (int k = 0; k < 2; k++)
      swarm->now.place[k][i] = (float) (2 * frond_rng_uniform (&rng) - 1);
    swarm->now.color[0][i] = swarm->now.color[1][i] = swarm->now.color[2][i] =
        (float) frond_rng_uniform (&rng);
  }
  return swarm;
}

void
frond_swarm_free (FrondSwarm *swarm)
{
  g_aligned_free (swarm);
}

typedef struct
{
  const FrondFlame *flame;
  const FrondPlan *plan;
  const FrondKernels *kernels;
  FrondTask *task;
  FrondHistogram *histograms;
  guint64 *escapes; /* for each thread */
  const FrondPixelBits *whole_hits;
  float unit;
  guint n_jobs, steps;
  int count;
} Run;

/* A job is one life of one swarm. */
static void
run_job (guint job, guint slot, gpointer data)
{
  const Run *run = data;
  const FrondFlame *flame = run->flame;
  g_autoptr (FrondSwarm) swarm =
      frond_swarm_new (run->count, frond_rng_start (run->plan->seed, job));
  swarm->whole_hits = run->whole_hits;
  FrondAffine to_pixels = frond_affine_compose (run->plan->to_pixels, flame->to_scene);
  /* Young points leave a faint haze. Where lives are short, it must not be drawn more often. */
  gboolean early = (double) job * FROND_FLAME_LIFE
                   < ((double) run->steps - 0.05 * FROND_FLAME_LIFE) * run->n_jobs;
  guint warm_up = early ? flame->warm_up : MAX (flame->warm_up, LATE_WARM_UP);
  guint length = warm_up + run->steps, mode = frond_cpu_flush_denormals ();
  for (guint step = 0; step < length; step++)
  {
    if (step % 64 == 0 && g_cancellable_is_cancelled (run->task->cancellable))
      break;
    if (step % 64 == 0 && slot == 0)
      frond_task_report (run->task, 0.95 * (job + (double) step / length) / run->n_jobs);
    swarm->escapes *= step != warm_up;
    run->kernels->flame_step (flame, swarm);
    if (step >= warm_up
        && run->kernels->flame_plot (flame, swarm, to_pixels, run->unit, &run->histograms[slot]))
      frond_histogram_spill (&run->histograms[slot], swarm->bins, swarm->count);
  }
  frond_cpu_restore (mode);
  run->escapes[slot] += swarm->escapes;
}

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

void
frond_flame_accumulate (const FrondFlame *flame, const FrondPlan *plan, const FrondKernels *kernels,
                        FrondPixel scale, FrondImage **image, FrondTask *task)
{
  double samples = plan->quality * plan->width * plan->height,
         life = MAX (FROND_FLAME_LIFE, 10.0 * flame->warm_up);
  g_autofree FrondPixelBits *whole_hits = round_palette (flame);
  Run run = { flame, plan, kernels, task, .whole_hits = whole_hits, .unit = choose_unit (flame) };
  run.count = samples > 8 * life * FROND_SWARM ? FROND_SWARM : FROND_SWARM / 2;
  run.n_jobs =
      JOBS_AT_ONCE * (guint) CLAMP (round (samples / life / run.count / JOBS_AT_ONCE), 1, 1e8);
  run.steps = (guint) ceil (samples / run.n_jobs / run.count);

  guint threads = 0;
  run.histograms = frond_histograms_new (plan, 4, run.n_jobs, &threads, task);
  g_autofree guint64 *escapes = run.escapes = g_new0 (guint64, threads);
  frond_task_run (task, threads, run.n_jobs, run_job, &run);
  frond_task_report (task, 0.95);
  /* A step in which a point escapes is not a sample. */
  double kept = (double) run.n_jobs * run.steps * run.count;
  for (guint i = 0; i < threads; i++)
    kept -= (double) escapes[i];
  scale /= (float) (run.unit * MAX (kept, 1));
  frond_histograms_merge (run.histograms, threads, scale, image, task);
  frond_histograms_free (run.histograms, threads);
}

void
frond_flame_sample (const FrondSystem *system, FrondPoint *points, guint count)
{
  const FrondKernels *kernels = frond_cpu_kernels_or_best ();
  g_autoptr (FrondFlame) flame = frond_flame_new (system, FROND_LANE_PLAIN, NULL);
  g_autoptr (FrondSwarm) swarm = frond_swarm_new (FROND_SWARM / 4, frond_rng_start (0, 0));
  guint found = 0;
  for (guint step = 0; found < count && step < LATE_WARM_UP + count / 16; step++)
  {
    kernels->flame_step (flame, swarm);
    const FrondPoints *seen = step >= LATE_WARM_UP ? kernels->flame_look (flame, swarm) : NULL;
    for (int i = 0; seen && i < swarm->count && found < count; i++)
      if (fabsf (seen->place[0][i]) + fabsf (seen->place[1][i]) < 1e30F && seen->shown[i] > 0)
        points[found++] = (FrondPoint) { seen->place[0][i], seen->place[1][i] };
  }
  for (guint i = found; i < count; i++)
    points[i] = found ? points[i - found] : (FrondPoint) { 0, 0 };
}

void
frond_flame_bend (const FrondMap *map, FrondPoint *points, guint count, double luck)
{
  const FrondKernels *kernels = frond_cpu_kernels_or_best ();
  const guint lanes = (guint) kernels->lanes;
  FrondFlameMap compiled = frond_flame_map_compile (map);
  gboolean random = FALSE;
  for (guint i = 0; i < map->n_terms; i++)
    random |= frond_term_count_choices (&map->terms[i]) != 1;
  /* The dice move on with each vector, so a random map gets one vector at a time. */
  const guint most = random ? lanes : FROND_SWARM / 4;
  g_autoptr (FrondSwarm) swarm = frond_swarm_new ((int) most, frond_rng_start (0, 0));
  /* The first number is the sum of the first and the last word. */
  const guint32 bits = (guint32) (luck * 0x1p32), mixed = bits * 2654435761U + 1;
  const guint32 words[] = { bits - mixed, mixed * 40503U, ~mixed, mixed };
  for (guint first = 0; first < count; first += most)
  {
    guint part = MIN (count - first, most);
    for (guint i = 0; i < 4 * lanes; i++)
      swarm->dice[i] = words[i / lanes];
    for (guint i = 0; i < part; i++)
    {
      swarm->now.place[0][i] = (float) points[first + i].x;
      swarm->now.place[1][i] = (float) points[first + i].y;
    }
    kernels->flame_bend (&compiled, swarm);
    for (guint i = 0; i < part; i++)
      points[first + i] = swarm->spare.shown[i] > 0
                              ? (FrondPoint) { swarm->spare.place[0][i], swarm->spare.place[1][i] }
                              : (FrondPoint) { NAN, NAN };
  }
  g_free (compiled.terms);
}
