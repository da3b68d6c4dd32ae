/* Making a tile one of GIMP's patterns. */
#pragma once

#include "image/monitor.h"
#include "request/request.h"

/* Draws the scene as a seamless tile of @area's size, saves that among the user's patterns, and
 * makes it the active one. The name is @name, or the scene's if that is empty, with a number if it
 * is taken. Sets @outcome; a fallback is added to @notes. @monitor may be NULL. */
GimpPattern *frond_pattern_make (const FrondRequest *request, GeglRectangle area, const char *name,
                                 const FrondMonitor *monitor, FrondOutcome *outcome,
                                 GPtrArray *notes, GError **error);
