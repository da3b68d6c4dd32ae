/* The points that the flame kernels move. */
#pragma once

#include "kernels/kernels.h"

/* @count points at random, with a stream of their own. @count is a power of two, from 4. */
FrondSwarm *frond_swarm_new (int count, FrondRng rng);
void frond_swarm_free (FrondSwarm *swarm);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondSwarm, frond_swarm_free)
