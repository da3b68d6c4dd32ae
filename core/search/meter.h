/* A light meter: measures a small render of a scene, for a histogram or to expose it well. */
#pragma once

#include "base/image.h"
#include "scene/scene.h"

#define FROND_HISTOGRAM_BINS 64

/* How many pixels have each sRGB value, in red, green and blue, before the curves and the
 * saturation. Pixels that the fractal leaves empty do not count. */
typedef struct
{
  guint counts[3][FROND_HISTOGRAM_BINS];
} FrondLevels;

/* What is measured. */
typedef struct
{
  const FrondScene *scene;
  double aspect;           /* the picture's width over its height */
  const FrondImage *input; /* as for a render; may be NULL */
} FrondSubject;

/* Keeps its samples while only the tone changes. It is for one thread at a time. */
typedef struct FrondMeter FrondMeter;

FrondMeter *frond_meter_new (void);
void frond_meter_free (FrondMeter *meter);

gboolean frond_meter_read_levels (FrondMeter *meter, FrondSubject subject, FrondLevels *levels,
                                  GCancellable *cancellable, GError **error);

/* Sets the brightness of a flame, and otherwise the exposure, whatever they were; the same for the
 * end of its morph. Solid colours get an exposure of 0. On failure the scene is left as it was. */
gboolean frond_scene_expose (FrondScene *scene, double aspect, const FrondImage *input,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondMeter, frond_meter_free)
