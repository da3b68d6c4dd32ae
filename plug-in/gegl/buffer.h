/* Reading a GEGL buffer as one of Frond's pictures. The plug-in and the filter share this. */
#pragma once

#include <gegl.h>

#include "base/image.h"

/* Returns @area of @buffer as four floats of @format per pixel. It is scaled down to at most
 * @limit pixels a side. */
FrondImage *frond_buffer_read (GeglBuffer *buffer, GeglRectangle area, int limit,
                               const char *format, GError **error);
