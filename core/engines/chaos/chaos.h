/* The chaos game: random iteration into a histogram. It can be read at any moment, and be given
 * more samples. Probabilities per channel cannot share one chain, so it has an accumulator of the
 * back end's for each distinct channel.
 *
 * All but freeing and the questions happen within a render of that back end. After a failure or a
 * cancel it can only be freed. */
#pragma once

#include "engines/backend.h"

/* When to end short of the quality. All zero for never. */
typedef struct
{
  GCancellable *stop;
  double seconds;
} FrondPause;

typedef struct FrondChaos FrondChaos;

/* It copies @plan, and its histograms stay within @memory bytes. */
FrondChaos *frond_chaos_new (const FrondPlan *plan, FrondBackend *backend, gsize memory,
                             FrondTask *task);
void frond_chaos_free (FrondChaos *chaos);

const FrondBackend *frond_chaos_get_backend (const FrondChaos *chaos);

/* Whether going on would give exactly what a new game for @quality gives. */
gboolean frond_chaos_can_go_on (const FrondChaos *chaos, double quality);

/* Whether it can go past the quality that it was made for. */
gboolean frond_chaos_is_open_ended (const FrondChaos *chaos);

/* The quality that it has lately gained in a second. */
double frond_chaos_get_rate (const FrondChaos *chaos);

/* A round quality near @quality, from which the game could go on. */
double frond_chaos_round_quality (const FrondChaos *chaos, double quality);

/* Returns the quality that it has reached, which is above 0. */
double frond_chaos_advance (FrondChaos *chaos, double quality, FrondPause pause, FrondTask *task);

/* Returns the measure so far, or NULL. After the @last read it can only be freed. */
FrondImage *frond_chaos_read (FrondChaos *chaos, gboolean last, FrondTask *task);

/* Whether the back end can give flame density to the measure where that lies, */
gboolean frond_chaos_can_develop (const FrondChaos *chaos);
/* and the picture that it makes, as the operation accumulator_develop says; or NULL. */
FrondImage *frond_chaos_develop (FrondChaos *chaos, const FrondPlan *plan, FrondGrid grid,
                                 const FrondTone *tone, FrondTask *task);

/* The whole game at once, with only one channel's histograms alive at a time. */
FrondImage *frond_chaos_run (const FrondPlan *plan, FrondBackend *backend, gsize memory,
                             FrondTask *task);

/* How many chains @plan needs. */
int frond_chaos_count_chains (const FrondPlan *plan);
