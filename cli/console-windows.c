#include "console.h"

#include <fcntl.h>
#include <io.h>
#include <locale.h>
#include <windows.h>

static GCancellable *cancellable;

static void
print (const char *text)
{
  cli_console_write (stdout, text);
}

static void
print_error (const char *text)
{
  cli_console_write (stderr, text);
}

GStrv
cli_console_start (char **argv)
{
  (void) setlocale (LC_ALL, "");
  /* GLib would end its spare threads after each batch of jobs. Wine can crash or hang if one is
   * still ending when the program exits. */
  g_thread_pool_set_max_unused_threads (-1);
  g_thread_pool_set_max_idle_time (0);
  /* A file or a pipe gets the bytes that it would get on any other system. */
  (void) _setmode (_fileno (stdout), _O_BINARY);
  (void) _setmode (_fileno (stderr), _O_BINARY);
  /* Both GLib's own printing and @argv go through a legacy code page, which loses letters. */
  g_set_print_handler (print);
  g_set_printerr_handler (print_error);
  return g_win32_get_command_line ();
}

gboolean
cli_console_is_terminal (FILE *stream)
{
  DWORD unused = 0;
  return GetConsoleMode ((HANDLE) _get_osfhandle (_fileno (stream)), &unused);
}

gboolean
cli_console_write (FILE *stream, const char *text)
{
  HANDLE handle = (HANDLE) _get_osfhandle (_fileno (stream));
  DWORD unused = 0;
  if (!cli_console_is_terminal (stream))
    return fputs (text, stream) >= 0 && fflush (stream) == 0;
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  glong length = 0;
  g_autofree gunichar2 *wide = g_utf8_to_utf16 (valid, -1, NULL, &length, NULL);
  if (WriteConsoleW (handle, wide, (DWORD) length, &unused, NULL))
    return TRUE;
  errno = EIO;
  return FALSE;
}

/* Runs in a thread of its own. */
static BOOL WINAPI
interrupt (DWORD event)
{
  if (g_cancellable_is_cancelled (cancellable))
    return FALSE;
  g_cancellable_cancel (cancellable);
  /* When the console is being closed, returning would end the program before it has tidied up. */
  if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
    Sleep (INFINITE);
  return TRUE;
}

GCancellable *
cli_catch_interrupts (void)
{
  cancellable = g_cancellable_new ();
  SetConsoleCtrlHandler (interrupt, TRUE);
  return cancellable;
}

void
cli_release_interrupts (void)
{
  if (g_cancellable_is_cancelled (cancellable))
    ExitProcess (STATUS_CONTROL_C_EXIT);
}
