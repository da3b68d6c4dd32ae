/* The filter runs inside GIMP and cannot be cancelled, so its work is limited. The limits follow
 * from the scene alone, so that a picture is the same on any machine, however busy. */
#pragma once

#include "render/renderer.h"

/* Lowers the size and the quality in @options, which must be above 0, and @scene's supersampling,
 * as far as the limits need. Chooses the CPU. */
void frond_budget_apply (FrondScene *scene, FrondRenderOptions *options);
