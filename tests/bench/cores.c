/* bench-cores SCENE WIDTH HEIGHT QUALITY CORES
 * A model of a whole render, up to its PNG, on more cores than this machine has.
 *
 * The linker puts the function below in the place of frond_task_run(). The render plans for CORES
 * threads, with their histograms and queues, but every job runs on this one and is timed. Each goes
 * to the thread that would be free first, and a batch lasts until the last of those has finished.
 *
 * Prints seconds: outside any job, in all jobs, in the longest, and the modelled whole; then the
 * number of jobs in the longest batch. */
#include <time.h>

#include "formats/png.h"
#include "formats/presets.h"
#include "render/renderer.h"

static struct
{
  double in_jobs, longest_job, in_batches, longest_batch;
  guint n_jobs; /* of the longest batch */
} model;

/* The thread's own clock leaves out what else the machine is doing. */
static double
get_seconds (void)
{
  struct timespec now;
  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return (double) now.tv_sec + 1e-9 * (double) now.tv_nsec;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's name */
void __wrap_frond_task_run (FrondTask *task, guint threads, guint n_jobs, FrondJobFunc func,
                            gpointer data);

void
__wrap_frond_task_run (FrondTask *task, guint threads, guint n_jobs, FrondJobFunc func,
                       gpointer data)
{
  threads = MAX (MIN (threads, task->threads), 1);
  g_autofree double *busy = g_new0 (double, threads);
  double batch = 0;
  for (guint job = 0; job < n_jobs && frond_task_ok (task); job++)
  {
    guint slot = 0;
    for (guint i = 1; i < threads; i++)
      slot = busy[i] < busy[slot] ? i : slot;
    const double started = get_seconds ();
    func (job, slot, data);
    const double seconds = get_seconds () - started;
    busy[slot] += seconds;
    batch = MAX (batch, busy[slot]);
    model.in_jobs += seconds;
    model.longest_job = MAX (model.longest_job, seconds);
  }
  model.in_batches += batch;
  if (batch > model.longest_batch)
  {
    model.longest_batch = batch;
    model.n_jobs = n_jobs;
  }
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static gboolean
write_png (FrondImage *strip, int first, gpointer writer, GError **error)
{
  return frond_png_write (writer, strip, first, error);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) entries = argc == 6 ? frond_load_built_in (argv[1], NULL) : NULL;
  if (!entries)
    return 2;
  const FrondRenderOptions options = { .width = (int) g_ascii_strtoll (argv[2], NULL, 10),
                                       .height = (int) g_ascii_strtoll (argv[3], NULL, 10),
                                       .backend = FROND_BACKEND_CPU,
                                       .engine = FROND_ENGINE_CHAOS,
                                       .quality = g_ascii_strtod (argv[4], NULL),
                                       .threads = (guint) g_ascii_strtoull (argv[5], NULL, 10),
                                       .background.opaque = TRUE };
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (GOutputStream) stream = g_memory_output_stream_new_resizable ();
  FrondPngWriter writer = { stream, options.height, 8, .threads = options.threads };
  g_autoptr (GError) error = NULL;
  if (!frond_renderer_stream (renderer, ((FrondEntry *) entries->pdata[0])->scene, &options,
                              write_png, &writer, NULL, &error))
    g_error ("%s", error->message);
  const double serial = get_seconds () - model.in_jobs;
  g_print ("%g %g %g %g %u\n", serial, model.in_jobs, model.longest_job, serial + model.in_batches,
           model.n_jobs);
  return 0;
}
