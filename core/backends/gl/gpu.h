/* The OpenGL back end on one device. It keeps its context and programs between renders. */
#pragma once

#include "backends/gl/context.h"
#include "engines/backend.h"

/* Takes over @context. Fails unless that draws a test pattern rightly. */
FrondBackend *frond_gpu_new (FrondGlContext *context, GError **error);
