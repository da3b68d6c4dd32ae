/* The source G of opaque copies, in its own colours and alpha, and with its shadow. */
#pragma once

#include "engines/source.h"

typedef struct
{
  FrondPlacedSource body;
  FrondPlacedSource sketch; /* a picture of a shape, for where it is too small for its formula */
  FrondPlacedSource shadow; /* has no sheets if there is none */
  FrondAffine place;        /* from the square [-1, 1] onto all of them */
} FrondStampSource;

void frond_stamp_init (FrondStampSource *stamp, const FrondPlan *plan, FrondBackend *backend,
                       FrondTask *task);
void frond_stamp_clear (FrondStampSource *stamp);

/* Appends the stamp's image under @to_pixels, times @tint, to @copies that are to be laid over one
 * another. */
void frond_stamp_add (const FrondStampSource *stamp, FrondAffine to_pixels, FrondPixel tint,
                      GArray *copies);

/* Returns a sheet of @side by @side texels that the stamp's square fills. */
FrondSheet *frond_stamp_draw (const FrondStampSource *stamp, int side, FrondBackend *backend,
                              FrondTask *task);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondStampSource, frond_stamp_clear)
