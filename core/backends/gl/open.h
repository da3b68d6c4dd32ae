/* The OpenGL back end's entry point. */
#pragma once

#include "engines/backend.h"

/* Takes the first hardware driver that draws a test pattern rightly, or else a software one that
 * does. On failure the error says why there is no GPU. */
FrondBackend *frond_gpu_open (GError **error);
