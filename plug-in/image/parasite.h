/* What Frond stores on a layer, so that it can be edited again. It travels in the XCF.
 * docs/scripting.md gives the format. */
#pragma once

#include "request/request.h"

/* Sets @scene to NULL and leaves @output alone if nothing is stored. */
gboolean frond_parasite_read (GimpDrawable *drawable, FrondScene **scene, FrondOutput *output,
                              GError **error);

/* Whether it was Frond that stored the scene, and not GIMP's IFS Fractal. */
gboolean frond_parasite_has_output (GimpDrawable *drawable);

/* Sets @fingerprint to NULL if none is stored. */
FrondLayerUse frond_parasite_read_use (GimpDrawable *drawable, char **fingerprint);
int frond_parasite_read_blend (GimpDrawable *drawable);

void frond_parasite_write (GimpDrawable *drawable, const FrondRequest *request, FrondLayerUse use,
                           const char *fingerprint);

/* The layer's ID, or -1. */
gint32 frond_find_layer_by_tattoo (GimpImage *image, guint tattoo);
