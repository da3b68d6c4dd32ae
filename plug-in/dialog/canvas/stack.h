/* The other layers of the image, as GIMP itself flattens them. */
#pragma once

#include <libgimp/gimp.h>

#include "dialog/model/backdrop.h"

#define FROND_LARGEST_BACKDROP 2048
#define FROND_BACKDROP_FORMAT "RaGaBaA float"

/* @area of @image as it looks under @layer, or with @inclusive up to and with it. @layer may be
 * NULL. */
FrondImage *frond_stack_read_beneath (GimpImage *image, GimpDrawable *layer, gboolean inclusive,
                                      GeglRectangle area);

/* Fills in what the visible layers above @layer do to it, if there are any. They are flattened over
 * black and over white, so the result is exact for modes that are linear in what lies beneath. */
void frond_stack_read_above (GimpLayer *layer, GeglRectangle area, FrondBackdrop *backdrop);
