/* From a plan to a finished picture: its strips, their measures, and their developing. */
#pragma once

#include "render/measure.h"

/* Hands @func the whole picture, in as few strips as the memory allows. @func may take a strip's
 * pixels, leaving NULL. With a time, @plan's quality is lowered. A failure is left in the task. */
void frond_picture_draw (const FrondRenderCall *call, FrondPlan *plan, FrondStripFunc func,
                         gpointer data);
