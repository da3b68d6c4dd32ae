/* Finding out which back end is faster on this computer.
 *
 * Each draws a small scene of each workload. The times are kept in the user's cache folder under
 * the names of the devices and Frond's version, so that this happens once, and `auto` then chooses
 * the same way every time. */
#pragma once

#include "render/measure.h"

/* Tells the call's back ends where they are slower, if `auto` has a choice to make for @plan. A
 * draft does not wait for the measuring. A back end that fails meanwhile is only remembered for
 * that; a cancel is left in the task. */
void frond_calibrate (const FrondRenderCall *call, const FrondPlan *plan);
