#include "backends/cpu/schedule.h"

#include "kernels/kernels.h"

/* A smaller swarm is slower by up to a fifth, but lets more cores share a short render. */
#define PREVIEW_PIXELS (1 << 19)
#define FULL_SWARM_FROM 24 /* lives of half a swarm */
#define MAX_GROUP_LIVES 64

FrondLifeGroup
frond_life_group_first (double n_pixels, guint64 life)
{
  if (n_pixels <= PREVIEW_PIXELS)
    return (FrondLifeGroup) { .n_lives = 8, .swarm_size = FROND_SWARM / 4, .life = life };
  return (FrondLifeGroup) { .n_lives = 4, .swarm_size = FROND_SWARM / 2, .life = life };
}

FrondLifeGroup
frond_life_group_next (FrondLifeGroup group)
{
  FrondLifeGroup next = { .life = group.life };
  next.first_life = group.first_life + group.n_lives;
  next.first_sample = group.first_sample + group.n_lives * group.life * (guint64) group.swarm_size;
  const guint64 half_lives = next.first_sample / group.life / (FROND_SWARM / 2);
  next.swarm_size = half_lives < FULL_SWARM_FROM ? FROND_SWARM / 2 : FROND_SWARM;
  next.n_lives = half_lives < 8 ? 4 : 8;
  /* From here on a group is at most a third of all before it. */
  while (next.n_lives < MAX_GROUP_LIVES && half_lives / 2 >= 6 * (guint64) next.n_lives)
    next.n_lives *= 2;
  return next;
}

guint64
frond_life_group_count_steps (FrondLifeGroup group, guint index, guint64 n_samples)
{
  if (n_samples <= group.first_sample)
    return 0;
  const guint64 size = (guint64) group.swarm_size;
  const guint64 n_steps = (n_samples - group.first_sample + size - 1) / size;
  return MIN (n_steps / group.n_lives + (index < n_steps % group.n_lives), group.life);
}
