/* The condensation source G: a shape or a picture, placed in the scene. */
#pragma once

#include "engines/pyramid.h"

typedef struct
{
  FrondCondensation settings;
  FrondAffine place;    /* from the square [-1, 1] to the scene; for opaque copies, to the picture's
                           solid part */
  FrondPyramid picture; /* has no sheets for a shape */
} FrondPlacedSource;

/* The longest side at which a picture is used, with so many bytes of @memory. An opaque one is seen
 * as it is, so it keeps more detail. */
int frond_source_get_limit (const FrondCondensation *settings, double memory);

/* @picture is needed for FROND_SOURCE_INPUT: sRGB values times alpha, top row first. */
void frond_source_init (FrondPlacedSource *source, const FrondCondensation *settings,
                        const FrondImage *picture, FrondBackend *backend, FrondTask *task);
void frond_source_clear (FrondPlacedSource *source);

/* Appends to @copies the source's image under @to_pixels, times @weight. */
void frond_source_add (const FrondPlacedSource *source, FrondAffine to_pixels, FrondPixel weight,
                       GArray *copies);

/* The map from the scene to a square of @side pixels that @plan's source fills. */
FrondAffine frond_source_get_square (const FrondPlan *plan, int side);

/* These return @plan's G, drawn in its view or in that square; or NULL with the error in
 * @task. */
FrondImage *frond_source_draw_view (const FrondPlan *plan, FrondBackend *backend, FrondTask *task);
FrondImage *frond_source_draw_square (const FrondPlan *plan, int side, FrondBackend *backend,
                                      FrondTask *task);
