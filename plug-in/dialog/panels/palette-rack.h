/* The palettes that can be chosen, as rows with a swatch each. Those that take time to fetch are
 * added in idle moments. */
#pragma once

#include <gtk/gtk.h>

#include "scene/palette-family.h"

#define FROND_SWATCH_WIDTH 77
#define FROND_SWATCH_HEIGHT 19

/* These follow the families of the built-in palettes. */
typedef enum
{
  FROND_RACK_SAVED = FROND_N_PALETTE_FAMILIES,
  FROND_RACK_GIMP,
  FROND_N_RACK_KINDS,
} FrondRackKind;

typedef enum
{
  FROND_RACK_SWATCH, /* GdkPixbuf */
  FROND_RACK_NAME,
  FROND_RACK_KEY,     /* the name and the kind, folded for searching */
  FROND_RACK_KIND,    /* int */
  FROND_RACK_PALETTE, /* FrondPalette *, which lasts as long as the row */
} FrondRackColumn;

typedef struct FrondRack FrondRack;

/* It is empty at first. @notes is a label, which comes to name the folder and its faults. */
FrondRack *frond_rack_new (GtkLabel *notes);
void frond_rack_free (FrondRack *rack);
GtkTreeModel *frond_rack_get_model (const FrondRack *rack);

/* Translated. */
const char *frond_rack_get_label (int kind);

/* Adds the built-in palettes the first time, and goes on with whatever was paused. */
void frond_rack_open (FrondRack *rack);
void frond_rack_pause (FrondRack *rack);

/* Reads the user's folder again. */
void frond_rack_fetch_saved (FrondRack *rack);

/* Asks GIMP for its gradients, the first time. */
void frond_rack_fetch_gradients (FrondRack *rack);
