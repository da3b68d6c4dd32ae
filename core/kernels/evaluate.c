#include "kernels/evaluate.h"

#include "kernels/cloud.h"
#include "kernels/swarm.h"

void
frond_flame_sample (const FrondSystem *system, FrondPoint *points, guint count)
{
  const FrondKernels *kernels = frond_cpu_kernels_or_best ();
  g_autoptr (FrondFlame) flame =
      frond_flame_new_with_clouds (system, FROND_CHANNEL_PLAIN, NULL, count, 0);
  g_autoptr (FrondSwarm) swarm = frond_swarm_new (FROND_SWARM / 4, frond_rng_start (0, 0));
  guint found = 0;
  for (guint step = 0; found < count && step < FROND_FLAME_SETTLED + count / 16; step++)
  {
    kernels->flame_step (flame, swarm);
    const FrondPoints *seen =
        step >= FROND_FLAME_SETTLED ? kernels->flame_look (flame, swarm) : NULL;
    for (int i = 0; seen && i < swarm->count && found < count; i++)
      if (fabsf (seen->place[0][i]) + fabsf (seen->place[1][i]) < 1e30F && seen->shown[i] > 0)
        points[found++] = (FrondPoint) { seen->place[0][i], seen->place[1][i] };
  }
  for (guint i = found; i < count; i++)
    points[i] = found ? points[i - found] : (FrondPoint) { 0, 0 };
}

void
frond_flame_bend (const FrondMap *map, FrondPoint *points, guint count, double first_random)
{
  const FrondKernels *kernels = frond_cpu_kernels_or_best ();
  const guint lanes = (guint) kernels->lanes;
  FrondFlameMap compiled = frond_flame_map_compile (map, NULL);
  gboolean random = FALSE;
  for (guint i = 0; i < compiled.n_terms; i++)
    random |= frond_flame_term_is_random (&compiled.terms[i]);
  /* The random state moves on with each vector, so a random map gets one vector at a time. */
  const guint most = random ? lanes : FROND_SWARM / 4;
  g_autoptr (FrondSwarm) swarm = frond_swarm_new ((int) most, frond_rng_start (0, 0));
  /* The first number is the sum of the first and the last word. */
  const guint32 bits = (guint32) (first_random * 0x1p32), mixed = bits * 2654435761U + 1;
  const guint32 words[] = { bits - mixed, mixed * 40503U, ~mixed, mixed };
  for (guint first = 0; first < count; first += most)
  {
    guint part = MIN (count - first, most);
    for (guint i = 0; i < 4 * lanes; i++)
      swarm->rng_state[i] = words[i / lanes];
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
  frond_flame_map_clear (&compiled);
}

void
frond_warp_invert (const FrondWarp *warp, int branch, FrondPoint *points, double *areas,
                   guint count)
{
  const gsize room = count + 16;
  g_autofree float *values = g_new0 (float, 3 * room);
  const FrondRow row = { values, values + room, values + 2 * room, (int) count };
  for (guint i = 0; i < count; i++)
  {
    row.x[i] = (float) points[i].x;
    row.y[i] = (float) points[i].y;
  }
  frond_cpu_kernels_or_best ()->invert (warp, branch, &row);
  for (guint i = 0; i < count; i++)
  {
    points[i] = (FrondPoint) { row.x[i], row.y[i] };
    if (areas)
      areas[i] = row.area[i];
  }
}
