/* An animation as layers, named as GIMP's playback and GIF export expect. */
#pragma once

#include "request/request.h"

/* Adds the frames from @first to @last, counting from 1, as one undo step. Returns their image, and
 * sets @report to how they were drawn; a fallback is added to @notes. */
GimpImage *frond_animate (const FrondRequest *request, guint first, guint last, char **report,
                          GPtrArray *notes, GError **error);
