/* The chaos game for any scene: swarms of points that take one map at a time. Each part of a sum
 * has a game of its own, and all add to the same bins. */
#include "backends/cpu/accumulator.h"
#include "backends/cpu/schedule.h"
#include "kernels/cloud.h"
#include "kernels/swarm.h"

/* A hit of weight 1 usually adds this to a bin. */
#define UNIT 4096
#define FAINTEST_HIT 16        /* where there is room, no hit adds less */
#define FAINTEST_WEIGHT 1e-20F /* one below this would take the sums beyond what floats hold */
#define SHARING_COST 1.3
#define HASTY_SAMPLES 1e5  /* for each life */
#define STEPS_PER_CHECK 64 /* for a cancel, and for progress */
#define GOLDEN_RATIO 0.6180339887498949

typedef struct
{
  FrondFlame *flame;
  FrondAffine to_pixels;
  guint64 seed;
  double n_pixels;      /* as in its plan */
  FrondLifeGroup group; /* the last that has begun */
  GArray *lives;        /* those of that group; during a call, of later ones too */
} Game;

typedef struct
{
  const Game *game;
  guint64 number;
  int swarm_size;
  FrondSwarm *swarm, *young; /* each only while it is being drawn */
  guint64 n_steps, end;      /* that have been drawn, and that are to be */
  guint64 n_samples;         /* a step in which a point escapes is not one */
} Life;

typedef struct
{
  FrondCpuAccumulator common;
  Game *games;
  guint n_games;
  FrondPixelBits *whole_hits;
  float unit;
  float gain;        /* was taken out of the flames' colours, so that their hits fit */
  guint64 n_samples; /* of the lives that have left the games' lists */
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
start_swarm (const Run *run, const Life *life, guint64 stream, guint warm_up)
{
  const Game *game = life->game;
  FrondSwarm *swarm = frond_swarm_new (life->swarm_size, frond_rng_start (game->seed, stream));
  for (guint i = 0; i < warm_up && !g_cancellable_is_cancelled (run->task->cancellable); i++)
    run->chaos->common.kernels->flame_step (game->flame, swarm);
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
  const Game *game = life->game;
  const guint warm_up = game->flame->warm_up, settled = MAX (warm_up, FROND_FLAME_SETTLED);
  const double place = 0.5 + (double) life->number * GOLDEN_RATIO;
  const guint64 young_from =
      (guint64) ((place - floor (place)) * (double) (game->group.life - settled));
  if (life->n_steps >= young_from && life->n_steps < young_from + settled - warm_up)
  {
    if (!life->young)
      life->young = start_swarm (run, life, 2 * life->number + 1, warm_up);
    return life->young;
  }
  if (life->young)
    frond_swarm_free (g_steal_pointer (&life->young));
  if (!life->swarm)
    life->swarm = start_swarm (run, life, 2 * life->number, settled);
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
  const Game *game = life.game;
  guint mode = frond_cpu_flush_denormals ();
  while (life.n_steps < life.end)
  {
    FrondSwarm *swarm = choose_swarm (run, &life);
    swarm->escapes = 0;
    kernels->flame_step (game->flame, swarm);
    gboolean full =
        kernels->flame_plot (game->flame, swarm, game->to_pixels, chaos->unit, histogram);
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
  if (life.n_steps == game->group.life)
    clear_life (&life);
  *(Life *) run->jobs->pdata[job] = life;
}

static void
add_lives (Game *game)
{
  for (guint i = 0; i < game->group.n_lives; i++)
    g_array_append_vals (game->lives,
                         &(Life) { game, game->group.first_life + i, game->group.swarm_size }, 1);
}

/* Sets the end of every life, with as many more groups as @n_samples need. */
static void
plan_lives (Game *game, guint64 n_samples)
{
  while (TRUE)
  {
    Life *lives = &g_array_index (game->lives, Life, game->lives->len - game->group.n_lives);
    for (guint i = 0; i < game->group.n_lives; i++)
      lives[i].end = frond_life_group_count_steps (game->group, i, n_samples);
    const FrondLifeGroup next = frond_life_group_next (game->group);
    if (next.first_sample >= n_samples)
      return;
    game->group = next;
    add_lives (game);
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
retire_lives (Chaos *chaos, Game *game)
{
  const guint n_over = game->lives->len - game->group.n_lives;
  for (guint i = 0; i < n_over; i++)
    chaos->n_samples += g_array_index (game->lives, Life, i).n_samples;
  g_array_remove_range (game->lives, 0, n_over);
}

static void
advance (FrondCpuAccumulator *accumulator, double quality, FrondTask *task)
{
  Chaos *chaos = (Chaos *) accumulator;
  g_autoptr (GPtrArray) jobs = g_ptr_array_new ();
  Run run = { chaos, task, jobs, .n_checks = 1 };
  double total = 0;
  for (Game *game = chaos->games; game < chaos->games + chaos->n_games; game++)
  {
    const double samples = MAX (ceil (quality * game->n_pixels), 1);
    total += samples;
    plan_lives (game, (guint64) samples);
    for (guint i = 0; i < game->lives->len; i++)
    {
      Life *life = &g_array_index (game->lives, Life, i);
      run.n_checks += (double) (life->end - life->n_steps) / STEPS_PER_CHECK;
      if (life->end > life->n_steps)
        g_ptr_array_add (jobs, life);
    }
  }
  g_ptr_array_sort (jobs, longer_first);
  guint threads = frond_histograms_prepare (accumulator->histograms, jobs->len, total, task);
  frond_task_run (task, threads, jobs->len, run_job, &run);
  for (guint i = 0; i < chaos->n_games; i++)
    retire_lives (chaos, &chaos->games[i]);
}

static void
read_measure (FrondCpuAccumulator *accumulator, FrondPixel scale, FrondImage **image, gboolean last,
              FrondTask *task)
{
  const Chaos *chaos = (Chaos *) accumulator;
  guint64 n_samples = chaos->n_samples;
  for (const Game *game = chaos->games; game < chaos->games + chaos->n_games; game++)
    for (guint i = 0; i < game->lives->len; i++)
      n_samples += g_array_index (game->lives, Life, i).n_samples;
  scale *= (FrondPixel) { chaos->gain, chaos->gain, chaos->gain, 1 }
           * (float) frond_system_get_mass (accumulator->plan.system);
  scale /= (float) (chaos->unit * (double) MAX (n_samples, 1));
  frond_histograms_merge (accumulator->histograms, scale, image, last, task);
}

static void
clear (FrondCpuAccumulator *accumulator)
{
  Chaos *chaos = (Chaos *) accumulator;
  for (guint i = 0; i < chaos->n_games; i++)
  {
    g_array_unref (chaos->games[i].lives);
    frond_flame_free (chaos->games[i].flame);
  }
  g_free (chaos->games);
  g_free (chaos->whole_hits);
}

static void
start_game (Game *game, FrondPlan plan, int channel, guint cloud_size)
{
  game->flame = frond_flame_new_with_clouds (plan.system, channel, NULL, cloud_size, plan.seed);
  game->to_pixels = frond_affine_compose (plan.to_pixels, game->flame->to_scene);
  game->seed = plan.seed;
  game->n_pixels = plan.n_pixels;
  const guint64 life = MAX (FROND_FLAME_LIFE, 10 * (guint64) game->flame->warm_up);
  game->group = frond_life_group_first (plan.n_pixels, life);
  /* Each life has to settle, which in a small draft would be most of the work. */
  if (plan.hasty)
    game->group.n_lives = (guint) CLAMP (frond_plan_count_samples (&plan) / HASTY_SAMPLES / 2, 1,
                                         game->group.n_lives / 2.0)
                          * 2;
  game->lives = g_array_new (FALSE, FALSE, sizeof (Life));
  g_array_set_clear_func (game->lives, clear_life);
  add_lives (game);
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
  Chaos *chaos = g_new (Chaos, 1);
  const guint n_games = frond_system_count_parts (plan->system);
  *chaos = (Chaos) { common, g_new0 (Game, n_games), n_games, .unit = INFINITY, .gain = 1 };
  for (guint i = 0; i < n_games; i++)
  {
    start_game (&chaos->games[i], frond_plan_get_part (plan, i), channel,
                frond_clouds_choose_size (plan->n_pixels, n_games));
    chaos->unit = MIN (chaos->unit, choose_unit (chaos->games[i].flame));
    chaos->gain = MAX (chaos->gain, frond_pixel_peak (chaos->games[i].flame->gain));
  }
  for (guint i = 0; i < n_games; i++)
    chaos->games[i].flame->gain /= (FrondPixel) { chaos->gain, chaos->gain, chaos->gain, 1 };
  chaos->whole_hits = plan->system->parts ? NULL : round_palette (chaos->games->flame);
  frond_histograms_set_palette (common.histograms, chaos->whole_hits);
  return &chaos->common;
}
