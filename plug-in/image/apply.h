/* Carrying out a request. Nothing in the image changes until the picture is complete, so a
 * failure or a cancel leaves it untouched. */
#pragma once

#include "image/monitor.h"
#include "image/pixels.h"

/* Where the picture will lie, in the image's coordinates. */
GeglRectangle frond_apply_get_area (const FrondRequest *request);

/* Whether the picture takes the place of Frond's last one on the current layer. */
gboolean frond_apply_is_redrawing (const FrondRequest *request);

/* Where an opaque picture would hide what has been changed on Frond's layer, makes a new layer the
 * target and returns TRUE. */
gboolean frond_apply_spare_changes (FrondRequest *request);

/* Whether the layer's mode will be set from the blend. */
gboolean frond_apply_sets_mode (const FrondRequest *request);

/* How the picture will be painted on its layer. */
FrondPaint frond_apply_get_paint (const FrondRequest *request);

/* Renders and paints, as one undo step. Returns the drawable, and sets @outcome; a fallback is
 * added to @notes. @monitor may be NULL. */
GimpDrawable *frond_apply (const FrondRequest *asked, const FrondMonitor *monitor,
                           FrondOutcome *outcome, GPtrArray *notes, GError **error);
