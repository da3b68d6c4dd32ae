/* The flames that JWildfire's subflame_wf carries within its map's tag, in hexadecimal. */
#pragma once

#include "formats/tags.h"

/* Returns the layer, counted from 1, that the flame with this @text becomes; or 0 for none. */
typedef guint (*FrondEmbeddedFunc) (const char *text, gpointer data);

/* Replaces each such flame in the present tag by the number of its layer. A variation that only
 * names a file, which is never opened, is treated as having an empty flame. */
void frond_embedded_replace (FrondTags *tags, FrondEmbeddedFunc func, gpointer data);

/* For a tag of such a flame: leaves only what has a say in its points. */
void frond_embedded_trim (FrondTags *tags, gboolean is_header);
