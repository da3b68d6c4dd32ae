/* Between the fitter's collages and scenes. @frame is that of frond_fit_get_frame(). */
#pragma once

#include "scene/scene.h"
#include "search/fit-collage.h"
#include "search/shape.h"

/* A copy of @scene whose view no longer follows its maps, as the others here need a start to be.
 * Fails if a fit cannot start from it. */
FrondScene *frond_fit_copy_start (const FrondScene *scene, const FrondShape *shape, GError **error);

/* From @shape's pixels to the coordinates of @scene, which is a start or a result. */
FrondAffine frond_fit_from_pixels (const FrondScene *scene, const FrondShape *shape);

/* @start, which may be NULL, gives all but the coefficients. */
FrondScene *frond_fit_make_scene (const FrondCollage *collage, const FrondShape *shape,
                                  FrondAffine frame, const FrondScene *start);

FrondCollage frond_fit_read_scene (const FrondScene *start, const FrondShape *shape,
                                   FrondAffine frame);
