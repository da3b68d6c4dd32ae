/* The editor. */
#pragma once

#include "request/request.h"

/* Lets the user edit @request, and returns TRUE if they confirm. Shows @warnings and empties it. */
gboolean frond_dialog_run (FrondRequest *request, GPtrArray *warnings);
