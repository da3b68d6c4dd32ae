/* A vertex attribute that stands in for gl_VertexID. Mesa's softpipe starts that from 0 whatever
 * the first vertex is, and again in each piece of a long draw. */
#pragma once

#include "backends/gl/private.h"

#define FROND_N_VERTEX_NUMBERS (1 << 19)

/* Gives the bound vertex array each vertex's number, as an int at location 3. It changes the bound
 * buffer. */
void frond_gpu_attach_numbers (FrondGpu *gpu);
