/* An animation as layers, named as GIMP's playback and GIF export expect. */
#pragma once

#include "image/monitor.h"
#include "request/request.h"

/* Adds the frames from @first to @last, counting from 1, as one undo step. Returns their image, and
 * sets @outcome; a fallback is added to @notes. @monitor may be NULL, and must have no stop. */
GimpImage *frond_animate (const FrondRequest *request, guint first, guint last,
                          const FrondMonitor *monitor, FrondOutcome *outcome, GPtrArray *notes,
                          GError **error);
