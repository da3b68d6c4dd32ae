/* Scaling pictures, with the CPU's copy kernels. */
#pragma once

#include "base/geometry.h"
#include "base/image.h"
#include "base/task.h"

/* Returns @window of @image, given in shares of its size, at a new size; or NULL with the error in
 * @task. Each pixel is the mean of what it covers, or with @smooth is interpolated. */
FrondImage *frond_resample (const FrondImage *image, FrondBox window, int width, int height,
                            gboolean smooth, FrondTask *task);
