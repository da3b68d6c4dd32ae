/* JWildfire's layers, key frames, motion blur and sub-flames. The ordinary reader knows none of
 * them: it is shown one layer at one moment, as often as it takes. */
#pragma once

#include "formats/entry.h"
#include "formats/tags.h"

/* Reads from the present <flame> to its end into @entry. Returns whether it stopped at the next
 * flame instead. */
typedef gboolean (*FrondFlameReadFunc) (FrondTags *tags, FrondEntry *entry, GHashTable **palettes,
                                        FrondTally *tally);

/* Does the same for one of JWildfire's, by means of @read. */
gboolean frond_flame_read_layers (FrondFlameReadFunc read, FrondTags *tags, FrondEntry *entry,
                                  GHashTable **palettes, FrondTally *tally);
