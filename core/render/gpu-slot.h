/* A renderer's GPU, and what it remembers of that GPU's failures. */
#pragma once

#include "gpu/gpu.h"

/* Starts as all zero. */
typedef struct
{
  FrondGpu *gpu;       /* made on first use */
  GError *absence;     /* why none could be made; it is not looked for again */
  GError *failure;     /* what went wrong in a render, */
  double failing_from; /* and from how many pixels on it would again */
} FrondGpuSlot;

void frond_gpu_slot_clear (FrondGpuSlot *slot);

/* Returns the GPU to draw @plan on, or NULL with the reason. After a failure that it would meet
 * again there is none, unless the caller @insists. */
FrondGpu *frond_gpu_slot_get (FrondGpuSlot *slot, const FrondPlan *plan, gboolean insists,
                              GError **error);

/* Takes note that the GPU failed to draw @plan. */
void frond_gpu_slot_remember (FrondGpuSlot *slot, const FrondPlan *plan, const GError *failure);
