#include "image/progress.h"

#include <libgimp/gimp.h>

/* The share of GIMP's bar that rendering gets; moving pixels to GIMP has the rest. */
#define RENDER_SHARE 0.85
#define SECONDS_TO_ESTIMATE 1

FrondProgressBar
frond_progress_bar_start (const char *title, guint n_parts, const FrondMonitor *monitor)
{
  gimp_progress_init (title);
  if (monitor)
    monitor->show (&(FrondProgress) { 0 }, title, monitor->data);
  return (FrondProgressBar) { title, monitor, 0, n_parts, frond_get_seconds () };
}

static char *
describe (const char *title, const FrondProgress *progress)
{
  if (!progress->estimated || progress->fraction == 1)
    return g_strdup (title);
  const int seconds = (int) MIN (ceil (progress->seconds_left), G_MAXINT);
  g_autofree char *time = seconds < 3600 ? g_strdup_printf ("%d:%02d", seconds / 60, seconds % 60)
                                         : g_strdup_printf ("%d:%02d:%02d", seconds / 3600,
                                                            seconds / 60 % 60, seconds % 60);
  /* TRANSLATORS: What is being done, and then a time such as 1:05 */
  return g_strdup_printf (_ ("%s (%s left)"), title, time);
}

void
frond_progress_bar_update (const FrondProgress *progress, gpointer data)
{
  FrondProgressBar *bar = data;
  FrondProgress whole = *progress;
  if (bar->n_parts > 1)
  {
    const double elapsed = frond_get_seconds () - bar->started;
    whole.fraction = (bar->part + progress->fraction) / bar->n_parts;
    whole.estimated = whole.fraction > 0 && elapsed > SECONDS_TO_ESTIMATE;
    whole.seconds_left = whole.estimated ? elapsed * (1 - whole.fraction) / whole.fraction : 0;
  }
  g_autofree char *text = describe (bar->title, &whole);
  if (!g_str_equal (text, bar->text))
    gimp_progress_set_text (text);
  g_strlcpy (bar->text, text, sizeof bar->text);
  gimp_progress_update (bar->n_parts > 1 ? whole.fraction : RENDER_SHARE * whole.fraction);
  if (bar->monitor)
    bar->monitor->show (&whole, text, bar->monitor->data);
}
