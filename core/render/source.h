/* The condensation source G: a shape or a picture, placed in the scene. */
#pragma once

#include "render/pyramid.h"

typedef struct
{
  FrondCondensation settings;
  FrondAffine place;    /* from the square [-1, 1] to the scene */
  FrondPyramid picture; /* has no sheets for a shape */
} FrondPlacedSource;

/* The map from the square [-1, 1] onto the source. @settings must be resolved. */
FrondAffine frond_source_place (const FrondCondensation *settings, const FrondImage *picture);

/* @picture is needed for FROND_SOURCE_INPUT: sRGB values over black, top row first. */
void frond_source_init (FrondPlacedSource *source, const FrondCondensation *settings,
                        const FrondImage *picture, FrondDevice *device, FrondTask *task);
void frond_source_clear (FrondPlacedSource *source);

/* Appends to @copies the source's image under @to_pixels, times @weight. */
void frond_source_add (const FrondPlacedSource *source, FrondAffine to_pixels, FrondPixel weight,
                       GArray *copies);

/* The map from the scene to a square of @side pixels that @plan's source fills. */
FrondAffine frond_source_get_square (const FrondPlan *plan, int side);

/* These return @plan's G, drawn on the CPU in its view or in that square; or NULL with the error in
 * @task. */
FrondImage *frond_source_draw_view (const FrondPlan *plan, FrondTask *task);
FrondImage *frond_source_draw_square (const FrondPlan *plan, int side, FrondTask *task);
