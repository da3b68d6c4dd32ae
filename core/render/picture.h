/* From a plan to a finished picture: its strips, the engine's runs for them, and their developing.
 */
#pragma once

#include "render/engine.h"

typedef struct
{
  FrondGpuSlot *gpu;
  const FrondScene *scene;
  FrondRenderOptions options;
  FrondReport *report;
  FrondTask *task;
} FrondPicturing;

/* Hands @func the whole picture, in as few strips as the memory allows. @func may take a strip's
 * pixels, leaving NULL. A failure is left in the task. */
void frond_picture_draw (const FrondPicturing *picturing, const FrondPlan *plan,
                         FrondStripFunc func, gpointer data);
