/* Whether a layer still holds nothing but Frond's picture, which alone may be replaced. */
#pragma once

#include "request/request.h"

/* Sets @request's use and changed. A layer that was stored without a fingerprint has its scene
 * drawn again for that, which takes as long as it first did. */
void frond_ownership_find (FrondRequest *request);

/* Stores @request on @drawable, which has just been painted and now is @use. */
void frond_ownership_store (GimpDrawable *drawable, const FrondRequest *request, FrondLayerUse use);
