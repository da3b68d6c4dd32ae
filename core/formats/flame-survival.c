/* Where Frond replaces a point at once, JWildfire looks only every 1000 steps for one that is no
 * longer a number. The samples until then are lost, and the picture is darker by their share. That
 * is measured by a short run, and becomes the layer's density. */
#include "formats/flame-private.h"
#include "kernels/swarm.h"
#include "scene/layers.h"

#define N_POINTS 256
#define UNSEEN_STEPS 43
#define SEEN_STEPS 1000
#define TRIAL_STEPS 100 /* if no point has gone far by then, too few ever will to be seen */
#define LEAST_SHARE 0.01

/* In instructions for one point. A file's runs together take a few seconds at most. */
#define MAX_FILE_WORK 2e10
#define TERM_WORK 30
#define COMPILING_WORK 2e6

static double
estimate_step (const FrondFlame *flame)
{
  double most = 0;
  for (const FrondFlameMap *map = flame->maps; map < flame->maps + flame->n_maps; map++)
  {
    double work = TERM_WORK;
    for (guint i = 0; i < map->n_terms; i++)
      work +=
          map->terms[i].program ? frond_program_estimate_work (map->terms[i].program) : TERM_WORK;
    most = MAX (most, work);
  }
  return (N_POINTS + 16.0 * flame->n_maps) * most;
}

/* How many points have x and y within @bound. */
static int
count_within (const FrondSwarm *swarm, float bound)
{
  int count = 0;
  for (int i = 0; i < swarm->count; i++)
    count += fabsf (swarm->now.place[0][i]) <= bound && fabsf (swarm->now.place[1][i]) <= bound;
  return count;
}

static double
measure_survival (const FrondScene *layer, FrondTally *tally)
{
  tally->work += COMPILING_WORK * frond_scene_count_terms (layer);
  if (tally->work > MAX_FILE_WORK)
    return 1;
  g_autoptr (FrondSystem) system = frond_system_new (layer, FALSE);
  g_autoptr (FrondFlame) flame = frond_flame_new (system, FROND_CHANNEL_PLAIN, NULL);
  flame->keeps_escapes = TRUE;
  g_autoptr (FrondSwarm) swarm = frond_swarm_new (N_POINTS, frond_rng_start (0, 0));
  const FrondKernels *kernels = frond_cpu_kernels_or_best ();
  const double step_work = estimate_step (flame);
  gboolean went_far = FALSE;
  double n_seen = 0;
  for (int step = 0; step < UNSEEN_STEPS + SEEN_STEPS; step++)
  {
    tally->work += step_work;
    if ((step == TRIAL_STEPS && !went_far) || tally->work > MAX_FILE_WORK)
      return 1;
    kernels->flame_step (flame, swarm);
    went_far = went_far || count_within (swarm, FROND_FLAME_ESCAPE) < N_POINTS;
    n_seen += step >= UNSEEN_STEPS ? count_within (swarm, INFINITY) : 0;
  }
  return MAX (round (100 * n_seen / (N_POINTS * SEEN_STEPS)) / 100, LEAST_SHARE);
}

void
frond_flame_dim_by_losses (FrondScene *scene, FrondTally *tally)
{
  for (guint i = 0; i < frond_scene_count_layers (scene); i++)
  {
    g_autoptr (FrondScene) layer = frond_scene_extract_layer (scene, i);
    const guint own = (guint) scene->layer.index;
    FrondLayer *settings = i == own ? &scene->layer : &scene->layers[i - (i > own)]->layer;
    if (frond_layer_is_shown (settings))
      settings->density *= measure_survival (layer, tally);
  }
}
