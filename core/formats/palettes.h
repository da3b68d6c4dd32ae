/* Palette files: Fractint's .map, and the .ugr and .gradient packs of Ultra Fractal and Apophysis.
 */
#pragma once

#include "formats/entry.h"

/* Makes @entry a palette, shown on a spiral that runs through all of it. */
void frond_entry_set_palette (FrondEntry *entry, const double *colors, guint count);
