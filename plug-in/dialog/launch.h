/* launch-posix.c and launch-windows.c each have this. */
#pragma once

#include <gtk/gtk.h>

/* Starts the program that the user has chosen for files like @path, and does not wait for it. */
gboolean frond_launch_file (GtkWindow *parent, const char *path, GError **error);
