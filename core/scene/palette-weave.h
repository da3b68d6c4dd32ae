/* From a recipe to its colours. */
#pragma once

#include "scene/palette-recipes.h"

/* Returns FROND_WOVEN_COLORS colours as 0xrrggbb, which are kept. Any thread may call it. */
const guint32 *frond_palette_weave (int recipe);
