/* Telling a picture that has been painted on from one that has only other noise. */
#pragma once

#include <gegl.h>

/* Whether no pixel differs by more than rounding does. The buffers have one size. */
gboolean frond_likeness_is_equal (GeglBuffer *a, GeglBuffer *b);

/* Whether @layer nowhere differs from @drawn by much more than @reseeded does, which is the same
 * scene with another seed. */
gboolean frond_likeness_is_within_noise (GeglBuffer *layer, GeglBuffer *drawn,
                                         GeglBuffer *reseeded);
