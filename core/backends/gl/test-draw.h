/* A small draw whose answer is known. It goes through what the engines rely on: a float target,
 * additive blending, texture reads in both stages, triangles, points and transform feedback. */
#pragma once

#include "backends/gl/gpu.h"

typedef struct FrondGpu FrondGpu;

/* Starts as all zero. Its objects live as long as the context, so a later draw also shows whether
 * the GPU's memory has been kept. */
typedef struct
{
  FrondSheet *table, *target;
  guint program, vertex_array, buffers[2];
  guint round; /* changes the answer, so that the last one cannot pass for it */
} FrondTestDraw;

/* Fails @task unless the answer is right. The context must be current. */
void frond_gpu_test_draw (FrondGpu *gpu, FrondTask *task);

void frond_test_draw_clear (FrondTestDraw *test);
