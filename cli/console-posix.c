#include "console.h"

#include <locale.h>
#include <signal.h>
#include <unistd.h>

static int caught;

GStrv
cli_console_start (char **argv)
{
  /* Under the C locale GLib would turn every letter beyond ASCII into a question mark. */
  if (!setlocale (LC_ALL, "") || g_str_equal (setlocale (LC_CTYPE, NULL), "C"))
    setlocale (LC_CTYPE, "C.UTF-8");
  return g_strdupv (argv);
}

gboolean
cli_console_write (FILE *stream, const char *text)
{
  return fputs (text, stream) >= 0 && fflush (stream) == 0;
}

gboolean
cli_console_is_terminal (FILE *stream)
{
  return isatty (fileno (stream));
}

static sigset_t
list_signals (void)
{
  sigset_t signals;
  sigemptyset (&signals);
  sigaddset (&signals, SIGINT);
  sigaddset (&signals, SIGTERM);
  return signals;
}

static gpointer
wait_for_signal (gpointer cancellable)
{
  sigset_t signals = list_signals ();
  int number = 0;
  sigwait (&signals, &number);
  g_atomic_int_set (&caught, number);
  g_cancellable_cancel (cancellable);
  /* A second one does not wait. */
  sigwait (&signals, &number);
  cli_release_interrupts ();
  return NULL;
}

GCancellable *
cli_catch_interrupts (void)
{
  static GCancellable *cancellable;
  cancellable = g_cancellable_new ();
  sigset_t signals = list_signals ();
  pthread_sigmask (SIG_BLOCK, &signals, NULL);
  GThread *thread = g_thread_try_new ("frond-signals", wait_for_signal, cancellable, NULL);
  if (thread)
    g_thread_unref (thread);
  else
    pthread_sigmask (SIG_UNBLOCK, &signals, NULL);
  return cancellable;
}

void
cli_release_interrupts (void)
{
  sigset_t signals = list_signals ();
  pthread_sigmask (SIG_UNBLOCK, &signals, NULL);
  if (g_atomic_int_get (&caught))
    (void) raise (g_atomic_int_get (&caught));
}
