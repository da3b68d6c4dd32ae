/* GIMP's gradients as palettes. */
#pragma once

#include "base/error.h"
#include "scene/palette.h"

/* The scene gets a copy of the colours, so it does not depend on the gradient afterwards. */
gboolean frond_gradient_read (const char *name, FrondPalette *palette, GError **error);
