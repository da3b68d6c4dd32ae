/* Laying the filter's picture on the pixels that GEGL asks for. */
#pragma once

#include <gegl.h>

#include "request/paint.h"

typedef struct
{
  const FrondImage *image; /* NULL leaves the input as it is */
  GeglRectangle frame;     /* that it is stretched over, in the layer's pixels */
  FrondPaint paint;
  gboolean has_alpha;
  const Babl *format; /* RGBA float, with the image's primaries */
  GeglBuffer *input;  /* may be NULL */
  GeglBuffer *output;
  int level; /* of GEGL's mipmaps */
} FrondPainting;

void frond_painting_apply (FrondPainting *painting, const GeglRectangle *area);
