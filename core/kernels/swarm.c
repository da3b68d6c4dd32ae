#include "kernels/swarm.h"

FrondSwarm *
frond_swarm_new (int count, FrondRng rng)
{
  FrondSwarm *swarm = g_aligned_alloc0 (1, sizeof (FrondSwarm), _Alignof (FrondSwarm));
  swarm->count = count;
  for (gsize i = 0, half = G_N_ELEMENTS (swarm->rng_state) / 2; i < half; i++)
  {
    guint64 bits = frond_rng_next (&rng);
    swarm->rng_state[i] = (guint32) bits;
    swarm->rng_state[half + i] = (guint32) (bits >> 32);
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
