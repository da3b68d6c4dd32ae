/* Which stream takes which step of a flame's chaos game.
 *
 * A stream is one swarm with its own random numbers. The steps of all streams are numbered in one
 * endless sequence, and a render takes the first so many: a longer render only adds to a shorter
 * one, and neither depends on the threads. Each new stream costs a warm-up, so their number grows
 * as the root of the steps, and so does their length. */
#pragma once

#include <glib.h>

#define FROND_MAX_STREAMS 64

/* The sequence comes in rounds. Each makes the streams @growth steps longer, and then adds
 * @new_streams of that same length. */
typedef struct
{
  int swarm_size;
  guint new_streams, growth;
} FrondSchedule;

/* A preview gets more streams of fewer points, so that many cores can share even a draft. */
FrondSchedule frond_schedule_choose (double n_pixels);

/* How many of the first @n_steps are taken by @stream. */
guint64 frond_schedule_count (FrondSchedule schedule, guint64 n_steps, guint stream);
