/* The presets as the gallery sorts them: by kind, with favourites, and to be searched. */
#pragma once

#include "formats/entry.h"

/* In the gallery's order. Every preset is on one of those from FROND_SHELF_SAVED on. */
typedef enum
{
  FROND_SHELF_ALL,
  FROND_SHELF_FAVORITES,
  FROND_SHELF_SAVED,
  FROND_SHELF_FLAMES,
  FROND_SHELF_SPACE,
  FROND_SHELF_CLASSICS,
  FROND_SHELF_TILES,
  FROND_SHELF_CONDENSATION,
  FROND_SHELF_PICTURES,
  FROND_N_SHELVES,
} FrondShelf;

/* Translated. */
const char *frond_shelf_get_label (FrondShelf shelf);

typedef struct
{
  char *name;         /* as a script would give it */
  GPtrArray *entries; /* the first is the preset, and may be broken */
  FrondShelf shelf;
} FrondPreset;

/* Returns the FrondPresets that the user has saved, or else those that are built in, by shelf. */
GArray *frond_shelves_load (gboolean saved);

/* Whether each word of @search begins one in the name of @entry, its kind or its variations. */
gboolean frond_entry_matches (const FrondEntry *entry, const char *search);

/* Names of presets. Free them with g_strfreev(). */
GStrv frond_favorites_get (void);
void frond_favorites_set (const char *name, gboolean favorite);

/* Saves @scene among the user's presets under a name that none has, unless it is there already, and
 * makes it a favourite. */
gboolean frond_favorites_keep (const FrondScene *scene, GError **error);
