/* What the operation can learn of the layer that GIMP has put it on. */
#pragma once

#include <gegl-plugin.h>

typedef struct
{
  GeglRectangle frame; /* the layer, in the coordinates of the operation's input */
  GeglBuffer *pixels;  /* its own, before any filter, starting at 0, 0; or NULL. Not a reference */
  gboolean has_alpha;
} FrondHost;

/* Returns FALSE unless @operation is one of a drawable's filters in GIMP. */
gboolean frond_host_find (GeglOperation *operation, FrondHost *host);
