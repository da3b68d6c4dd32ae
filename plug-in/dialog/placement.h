/* How much of the screen the window takes. */
#pragma once

#include <gtk/gtk.h>

/* Gives @window the size that it last had, or else nearly all of the screen. */
void frond_placement_restore (GtkWindow *window);

/* Must come before @window is hidden. */
void frond_placement_remember (GtkWindow *window);
