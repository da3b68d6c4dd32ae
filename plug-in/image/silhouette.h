/* Reading the shape that maps are to be fitted to. */
#pragma once

#include <libgimp/gimp.h>

#include "search/shape.h"

/* Returns @image's selection, or if nothing or everything is selected, the shape on @drawable,
 * which may be NULL. Its page is @page, in the image's coordinates. */
FrondShape *frond_silhouette_read (GimpImage *image, GimpDrawable *drawable, GeglRectangle page,
                                   GError **error);
