/* bench-bare SIDE SAMPLES THREADS
 * The limit for the chaos game: only adds, into histograms like Frond's, at places worked out
 * before. */
#include "base/image.h"
#include "base/rng.h"
#include "base/task.h"

#define N_PLACES (1 << 18)
#define AHEAD 48

typedef guint32 Bin __attribute__ ((vector_size (16)));

typedef struct
{
  guint32 places[N_PLACES + AHEAD];
  Bin *histograms[256];
} Run;

static void
add (guint job, guint slot, gpointer data)
{
  const Run *run = data;
  Bin *bins = run->histograms[slot];
  for (int i = 0; i < N_PLACES; i++)
  {
    __builtin_prefetch (&bins[run->places[i + AHEAD]], 1);
    bins[run->places[i]] += (Bin) { 200, 100, 50, 1 };
  }
}

int
main (int argc, char **argv)
{
  if (argc != 4)
    return 2;
  const double side = g_ascii_strtod (argv[1], NULL), samples = g_ascii_strtod (argv[2], NULL);
  FrondTask task = { (guint) CLAMP (g_ascii_strtod (argv[3], NULL), 1, 256) };
  g_autofree Run *run = g_new0 (Run, 1);
  FrondRng rng = frond_rng_start (0, 0);
  double x = 0, y = 0;
  for (int i = 0; i < N_PLACES; i++)
  {
    guint32 map = frond_rng_below (&rng, 3);
    x = x / 2 + 0.25 * map;
    y = y / 2 + (map == 1 ? 0.5 : 0);
    run->places[i] = (guint32) (y * side / 1.1) * (guint32) (side + 4) + (guint32) (x * side / 1.1);
  }
  for (guint i = 0; i < task.threads; i++)
    run->histograms[i] = frond_alloc ((gsize) (side * (side + 4)), sizeof (Bin), NULL);
  frond_task_run (&task, task.threads, (guint) (samples / N_PLACES), add, run);
  return run->histograms[0][run->places[0]][3] == 0;
}
