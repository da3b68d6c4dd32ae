/* Improving a collage by gradient descent on its attractor's overlap with the shape.
 *
 * Each step plays the chaos game, spreads each point over four cells, and takes a cell's cover to
 * be a smooth function of what it got. That makes the intersection over union differentiable, and
 * running back along the orbit gives its gradient in every coefficient at once. */
#pragma once

#include <gio/gio.h>

#include "search/fit-orbit.h"

typedef struct
{
  int n_steps;
  double density; /* points in a step, for each cell of the shape */
  double rate;    /* how far the first steps go, in cells; the last go almost nowhere */
  double spill;   /* the loss from covering a cell outside the shape, where one inside gains 1 */
} FrondDescent;

/* The maps that have a bit in @settled move slowly. Ends early if @stop is cancelled. */
void frond_collage_descend (FrondCollage *collage, const FrondFitGrid *grid,
                            const FrondDescent *descent, guint64 settled, FrondRng *rng,
                            GCancellable *stop);

/* In points plotted, or the like. */
double frond_descent_get_cost (const FrondDescent *descent, const FrondFitGrid *grid);
