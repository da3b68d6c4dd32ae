#include "interrupt.h"

#ifdef G_OS_UNIX
#include <signal.h>

static int caught;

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
#endif

GCancellable *
cli_catch_interrupts (void)
{
  static GCancellable *cancellable;
  cancellable = g_cancellable_new ();
#ifdef G_OS_UNIX
  sigset_t signals = list_signals ();
  pthread_sigmask (SIG_BLOCK, &signals, NULL);
  GThread *thread = g_thread_try_new ("frond-signals", wait_for_signal, cancellable, NULL);
  if (thread)
    g_thread_unref (thread);
  else
    pthread_sigmask (SIG_UNBLOCK, &signals, NULL);
#endif
  return cancellable;
}

void
cli_release_interrupts (void)
{
#ifdef G_OS_UNIX
  sigset_t signals = list_signals ();
  pthread_sigmask (SIG_UNBLOCK, &signals, NULL);
  if (g_atomic_int_get (&caught))
    (void) raise (g_atomic_int_get (&caught));
#endif
}
