/* Colour stealing, after Barnsley. A second system, whose maps tile the picture, is run with the
 * same choices as the scene's, and a point takes the colour of its partner.
 *
 * The partner depends on the point's address alone, which its colour index encodes. So the second
 * system is run here, once for each entry of a long palette, and the engines see only that. */
#pragma once

#include "plan/plan.h"

/* Gives @plan's system, and each of its parts, its palette from the plan's input. */
void frond_steal_colors (FrondPlan *plan);
