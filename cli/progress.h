/* Telling on standard error how far a long render has come. A terminal gets one line that is
 * written over. A file or a pipe gets a line now and then, and only if asked. */
#pragma once

#include "base/task.h"

typedef struct
{
  gboolean on_terminal, wanted;
  guint n_pictures, n_done;
  double started, shown_at;
  glong width; /* of what is on the terminal's line */
} CliProgress;

CliProgress cli_progress_start (guint n_pictures, gboolean verbose);

/* A FrondProgressFunc, whose data is the CliProgress. */
void cli_progress_show (const FrondProgress *progress, gpointer data);

/* Clears the line, and counts the picture. */
void cli_progress_end_picture (CliProgress *progress);
