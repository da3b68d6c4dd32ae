/* Whether a request's target can take the picture. */
#pragma once

#include "request/request.h"

/* Whether @drawable is among its image's layers, masks and channels, or is its selection. */
gboolean frond_paintable_is_attached (GimpDrawable *drawable);

/* Whether @drawable is made from text, a path or a file, which painting would cut it off from.
 * If so, @error says it. */
gboolean frond_paintable_is_generated (GimpDrawable *drawable, GError **error);

/* Fails, with the reason, if the target cannot be drawn on. */
gboolean frond_paintable_check (const FrondRequest *request, GError **error);

/* Fails with @format, in which %s stands for @drawable's name. */
gboolean frond_paintable_refuse (GimpDrawable *drawable, const char *format, GError **error);
