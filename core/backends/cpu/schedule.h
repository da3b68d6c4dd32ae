/* Which swarm takes which sample of a flame's chaos game.
 *
 * A life is one swarm, with its own random numbers, for a fixed number of steps. Lives come in
 * groups, whose members take a step in turn. That puts all samples in one endless sequence, and a
 * render takes the first so many: a longer render only adds to a shorter one, and neither depends
 * on the threads.
 *
 * A flame that is slow to forget where its points began looks different if lives are cut short, as
 * those of the last group are. So a group is never large beside those before it. */
#pragma once

#include <glib.h>

typedef struct
{
  guint64 first_life, first_sample; /* of all, counting from 0 */
  guint n_lives;
  int swarm_size;
  guint64 life; /* in steps */
} FrondLifeGroup;

/* For a picture of @n_pixels. */
FrondLifeGroup frond_life_group_first (double n_pixels, guint64 life);
FrondLifeGroup frond_life_group_next (FrondLifeGroup group);

/* How many steps the life at @index in @group takes among the first @n_samples. */
guint64 frond_life_group_count_steps (FrondLifeGroup group, guint index, guint64 n_samples);
