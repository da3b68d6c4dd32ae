/* bench-cancel PRESET SIDE BACKEND
 * Cancels the same render at several moments, and prints the longest wait, in seconds. */
#include "formats/presets.h"
#include "render/renderer.h"

#define N_MOMENTS 16

typedef struct
{
  GCancellable *cancellable;
  gint64 delay, when;
} Alarm;

static gpointer
ring (gpointer data)
{
  Alarm *alarm = data;
  g_usleep ((gulong) alarm->delay);
  alarm->when = g_get_monotonic_time ();
  g_cancellable_cancel (alarm->cancellable);
  return NULL;
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) entries = argc == 4 ? frond_load_built_in (argv[1], NULL) : NULL;
  if (!entries)
    return 2;
  const FrondScene *scene = ((FrondEntry *) entries->pdata[0])->scene;
  int side = (int) g_ascii_strtoll (argv[2], NULL, 10);
  FrondRenderOptions options = { side, side,
                                 frond_choice_parse (frond_backend_choices, "", argv[3], NULL),
                                 .quality = 20, .background.opaque = TRUE };
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  gint64 start = g_get_monotonic_time (), worst = 0;
  frond_image_free (frond_renderer_render (renderer, scene, &options, NULL, NULL));
  const gint64 whole = g_get_monotonic_time () - start;
  for (int i = 0; i < N_MOMENTS; i++)
  {
    g_autoptr (GCancellable) cancellable = g_cancellable_new ();
    Alarm alarm = { cancellable, whole * (2 * i + 1) / (2 * N_MOMENTS + 1) };
    GThread *thread = g_thread_new ("alarm", ring, &alarm);
    frond_image_free (frond_renderer_render (renderer, scene, &options, cancellable, NULL));
    gint64 end = g_get_monotonic_time ();
    g_thread_join (thread);
    worst = MAX (worst, end - alarm.when);
  }
  g_print ("%f\n", (double) worst / G_USEC_PER_SEC);
  return 0;
}
