#include "progress.h"

#include <math.h>

#include "console.h"

#define QUIET_SECONDS 1 /* a shorter render says nothing */
#define TERMINAL_SECONDS 0.25
#define LOG_SECONDS 5

CliProgress
cli_progress_start (guint n_pictures, gboolean verbose)
{
  const gboolean on_terminal = cli_console_is_terminal (stderr);
  return (CliProgress) { on_terminal, on_terminal || verbose, n_pictures,
                         .started = frond_get_seconds () };
}

static void
overwrite (CliProgress *self, const char *text)
{
  const glong width = g_utf8_strlen (text, -1);
  g_printerr ("\r%s%*s\r", text, (int) MAX (self->width - width, 0), "");
  self->width = width;
}

void
cli_progress_show (const FrondProgress *progress, gpointer data)
{
  CliProgress *self = data;
  const double now = frond_get_seconds (), elapsed = now - self->started;
  const double fraction = (self->n_done + progress->fraction) / self->n_pictures;
  const double interval = self->on_terminal ? TERMINAL_SECONDS : LOG_SECONDS;
  if (!self->wanted || elapsed < QUIET_SECONDS || now < self->shown_at + interval || fraction == 0
      || fraction == 1 || (self->n_pictures == 1 && !progress->estimated))
    return;
  self->shown_at = now;
  /* A single render's own estimate leaves out the time before it began. */
  const double seconds =
      self->n_pictures == 1 ? progress->seconds_left : elapsed * (1 - fraction) / fraction;
  const guint left = (guint) MIN (ceil (seconds), 1e9);
  g_autofree char *clock =
      left < 3600 ? g_strdup_printf ("%u:%02u", left / 60, left % 60)
                  : g_strdup_printf ("%u:%02u:%02u", left / 3600, left / 60 % 60, left % 60);
  g_autofree char *state =
      g_strdup_printf (_ ("%d%% done, %s left"), (int) (100 * fraction), clock);
  g_autofree char *text = g_strconcat ("frond: ", state, NULL);
  if (self->on_terminal)
    overwrite (self, text);
  else
    g_printerr ("%s\n", text);
}

void
cli_progress_end_picture (CliProgress *progress)
{
  if (progress->width > 0)
    overwrite (progress, "");
  progress->n_done++;
}
