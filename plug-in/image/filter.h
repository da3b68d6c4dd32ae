/* The live filter on a layer, from the plug-in's side. */
#pragma once

#include "request/request.h"

/* Fails if the operation is not installed, or @drawable cannot have filters. */
gboolean frond_filter_check (GimpDrawable *drawable, GError **error);

/* The topmost of Frond's filters on @drawable, or NULL. */
GimpDrawableFilter *frond_filter_find (GimpDrawable *drawable);

/* Reads the scene and settings of @request's drawable's filter, as frond_parasite_read() does. */
gboolean frond_filter_read (FrondRequest *request, FrondOutput *output, GError **error);

/* The quality that the filter would draw @request at. */
double frond_filter_get_quality (const FrondRequest *request);

/* Says how far the filter would lower @request's size or quality, or returns NULL. */
char *frond_filter_describe_limits (const FrondRequest *request);

/* Changes the drawable's filter, or adds one. What it cannot keep is added to @notes. */
gboolean frond_filter_write (const FrondRequest *request, GPtrArray *notes, GError **error);
