/* Telling the user how far one or more pictures have come, in GIMP's progress bar and elsewhere. */
#pragma once

#include "image/monitor.h"

typedef struct
{
  const char *title;           /* translated */
  const FrondMonitor *monitor; /* may be NULL */
  guint part, n_parts;         /* the picture that is being drawn, from 0 */
  double started;
  char text[256]; /* as last shown */
} FrondProgressBar;

FrondProgressBar frond_progress_bar_start (const char *title, guint n_parts,
                                           const FrondMonitor *monitor);

/* A FrondProgressFunc for the present part of a FrondProgressBar. */
void frond_progress_bar_update (const FrondProgress *progress, gpointer data);
