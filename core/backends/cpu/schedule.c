#include "backends/cpu/schedule.h"

#include "kernels/kernels.h"

#define PREVIEW_PIXELS (1 << 19)

FrondSchedule
frond_schedule_choose (double n_pixels)
{
  if (n_pixels <= PREVIEW_PIXELS)
    return (FrondSchedule) { FROND_SWARM / 2, 4, 192 };
  return (FrondSchedule) { FROND_SWARM, 2, 256 };
}

/* What the one at @index gets, when @total are dealt in turn to @count. */
static guint64
deal (guint64 total, guint count, guint index)
{
  return total / count + (index < total % count);
}

guint64
frond_schedule_count (FrondSchedule schedule, guint64 n_steps, guint stream)
{
  /* The rounds that are complete. */
  guint n_streams = 0;
  guint64 length = 0;
  while (n_streams < FROND_MAX_STREAMS
         && (n_streams + schedule.new_streams) * (length + schedule.growth) <= n_steps)
  {
    n_streams += schedule.new_streams;
    length += schedule.growth;
  }
  const guint64 rest = n_steps - n_streams * length;
  const guint64 for_old =
      n_streams == FROND_MAX_STREAMS ? rest : MIN (rest, (guint64) n_streams * schedule.growth);
  if (stream < n_streams)
    return length + deal (for_old, n_streams, stream);
  if (stream < n_streams + schedule.new_streams)
    return deal (rest - for_old, schedule.new_streams, stream - n_streams);
  return 0;
}
