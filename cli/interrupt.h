/* Ctrl-C and kill as a cancellation, so that no half-written file is left behind. */
#pragma once

#include <gio/gio.h>

/* From now on those signals cancel the result. */
GCancellable *cli_catch_interrupts (void);

/* Ends the process by the signal that was caught, if there was one. */
void cli_release_interrupts (void);
