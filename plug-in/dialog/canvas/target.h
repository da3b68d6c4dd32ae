/* What the preview needs to know of the layer that OK would paint on. Asking GIMP is slow, so the
 * answers are kept. */
#pragma once

#include "dialog/model/backdrop.h"
#include "request/request.h"

typedef struct
{
  GeglRectangle area;
  FrondBackdrop backdrop;       /* does not change once it is read */
  FrondCompositing compositing; /* but for tracing */
} FrondTargetView;

typedef struct FrondTargets FrondTargets;

FrondTargets *frond_targets_new (void);
void frond_targets_free (FrondTargets *targets);

/* The result lasts as long as @targets. */
const FrondTargetView *frond_targets_get (FrondTargets *targets, const FrondRequest *request);
