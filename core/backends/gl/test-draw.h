/* A small draw whose answer is known. It goes through what the engines rely on: a float target,
 * additive blending, texture reads in both stages, triangles, points and transform feedback. */
#pragma once

#include "backends/gl/private.h"

/* Fails @task unless the answer is right. The context must be current. */
void frond_gpu_test_draw (FrondGpu *gpu, FrondTask *task);

/* @test may be NULL. Its objects go with the context. */
void frond_test_draw_free (FrondTestDraw *test);
