/* What the files of the flame format share. */
#pragma once

#include "formats/flame.h"
#include "formats/tags.h"

/* An attribute of <flame> that is a scene field as it stands. */
typedef struct
{
  const char *attribute, *key;
} FrondFlameAttribute;

/* Ends with NULLs. The writer uses the first attribute of each key. */
extern const FrondFlameAttribute frond_flame_attributes[];

/* The choices of @field as a flame file names them. */
const FrondChoice *frond_flame_get_choices (const FrondField *field);

/* Adds @message to the entry's warnings, unless it is there. Takes it. */
void frond_flame_warn (FrondEntry *entry, char *message);

/* Warns of each setting of the present <flame> or <xform> that has an effect that Frond lacks. */
void frond_flame_note_settings (const FrondTags *tags, FrondEntry *entry);

/* Warns of the variations of the present <xform> that Frond lacks. Returns whether one of them
 * was meant to place the point, rather than to adjust it before or after. */
gboolean frond_flame_note_variations (const FrondTags *tags, FrondEntry *entry);

/* Reads the colours of a <palette>, <colors> or <color>. Those that are missing or garbled are NaN.
 */
gboolean frond_flame_read_palette (const FrondTags *tags, FrondPalette *palette, GError **error);

/* Blends each run of such colours between its two neighbours, and returns how many there were. */
guint frond_flame_mend_palette (FrondPalette *palette);

/* Palette @number of flam3's own table, where that is installed, with @hue added to every colour.
 * @table starts as NULL, and keeps what was read for the next call. */
gboolean frond_flame_find_palette (GHashTable **table, int number, double hue,
                                   FrondPalette *palette);
