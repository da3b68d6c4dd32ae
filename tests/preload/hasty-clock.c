/* Makes GLib's clock run fast, and its timed waits end at once, as if the machine were slow. */
#include <gmodule.h>
#include <time.h>

#define HASTE 10000

G_MODULE_EXPORT gint64
g_get_monotonic_time (void)
{
  struct timespec now;
  clock_gettime (CLOCK_MONOTONIC, &now);
  return HASTE * ((gint64) now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000);
}

G_MODULE_EXPORT gpointer
g_async_queue_timeout_pop (GAsyncQueue *queue, guint64 timeout)
{
  g_usleep (timeout / HASTE);
  return g_async_queue_try_pop (queue);
}
