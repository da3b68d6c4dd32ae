/* The terminal's part in a command: its arguments, its output and Ctrl-C. console-posix.c and
 * console-windows.c each have all of it. */
#pragma once

#include <gio/gio.h>
#include <stdio.h>

/* Comes first. Takes up the user's locale, and returns @argv as GLib expects it. */
GStrv cli_console_start (char **argv);

/* Writes UTF-8 whatever the locale. On failure errno is set. */
gboolean cli_console_write (FILE *stream, const char *text);

gboolean cli_console_is_terminal (FILE *stream);

/* From now on, Ctrl-C or a request to end cancels the result, and a second one ends the program.
 * Call this before any other thread starts. */
GCancellable *cli_catch_interrupts (void);

/* If there was an interrupt, ends the program as that would have. */
void cli_release_interrupts (void);
