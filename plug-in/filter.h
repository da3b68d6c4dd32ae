/* The live filter on a layer, from the plug-in's side. */
#pragma once

#include "request.h"

/* Fails if the operation is not installed, or @drawable cannot have filters. */
gboolean frond_filter_check (GimpDrawable *drawable, GError **error);

/* Reads the scene and settings of @request's drawable's filter, as frond_parasite_read() does. */
gboolean frond_filter_read (FrondRequest *request, FrondOutput *output, GError **error);

/* Updates the drawable's filter, or adds one. What it cannot keep is added to @notes. */
gboolean frond_filter_write (const FrondRequest *request, GPtrArray *notes, GError **error);
