/* The editor. */
#pragma once

#include "image/monitor.h"
#include "request/request.h"

/* Carries out @request, or fails to. Returns FALSE only if @monitor has cancelled that. */
typedef gboolean (*FrondDrawFunc) (const FrondRequest *request, const FrondMonitor *monitor,
                                   gpointer data);

/* Lets the user edit @request, and calls @draw when they confirm. If they cancel that, they go on
 * editing. Returns FALSE if they leave without drawing. Shows @warnings and empties it. */
gboolean frond_dialog_run (FrondRequest *request, GPtrArray *warnings, FrondDrawFunc draw,
                           gpointer data);
