/* What Frond stores on a layer, so that it can be edited again. It travels in the XCF.
 * docs/scripting.md gives the format. */
#pragma once

#include "request.h"

typedef enum
{
  FROND_LAYER_SHARED, /* it holds more than Frond's last picture */
  FROND_LAYER_FILLED, /* it holds only that picture */
  FROND_LAYER_MADE,   /* and Frond made the layer, too */
} FrondLayerUse;

/* Sets @scene to NULL and leaves @output alone if nothing is stored. */
gboolean frond_parasite_read (GimpDrawable *drawable, FrondScene **scene, FrondOutput *output,
                              GError **error);
FrondLayerUse frond_parasite_read_use (GimpDrawable *drawable);

void frond_parasite_write (GimpDrawable *drawable, const FrondRequest *request, FrondLayerUse use);

/* The layer's ID, or -1. */
gint32 frond_find_layer_by_tattoo (GimpImage *image, guint tattoo);
