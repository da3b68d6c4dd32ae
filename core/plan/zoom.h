/* Close views of affine scenes, found by walking the tree of compositions in double precision. */
#pragma once

#include "plan/plan.h"

/* Up to this the engines find a view's words for themselves. */
#define FROND_DEEP_ZOOM 64
#define FROND_MAX_ROOTS 16384

/* How many times smaller than the attractor @plan's view is; 1 if words cannot draw it. */
double frond_zoom_get (const FrondPlan *plan);

/* Fails if doubles cannot tell @plan's pixels apart. */
gboolean frond_zoom_check (const FrondPlan *plan, GError **error);

/* Returns the FrondWords that meet the view and are no larger than it. Their probabilities are
 * multiplied by @boost, so that the largest channel adds up to about 1. Past @limit of them, a
 * fair sample stands for them. */
GArray *frond_zoom_find_roots (const FrondPlan *plan, guint limit, double *boost, FrondTask *task);

/* How many roots a picture of @quality is worth. */
guint frond_zoom_limit_roots (double quality);
