/* What the files of the flame format share. */
#pragma once

#include "formats/flame.h"
#include "formats/tags.h"

/* The programs that write flames. They give the same words different meanings. */
typedef enum
{
  FROND_DIALECT_FLAM3,
  FROND_DIALECT_APOPHYSIS,
  FROND_DIALECT_FRACTORIUM,
  FROND_DIALECT_JWILDFIRE,
} FrondDialect;

/* Which program wrote the present <flame>. */
FrondDialect frond_flame_find_dialect (const FrondTags *tags);

/* Turns the opacity that @dialect wrote for @map into the one that draws the same. */
void frond_flame_translate_opacity (FrondDialect dialect, FrondMap *map);

/* Each of these corrects @scene, whose header has been read as flam3 would read it. */
gboolean frond_flame_read_apophysis (const FrondTags *tags, FrondScene *scene, GError **error);
gboolean frond_flame_read_fractorium (const FrondTags *tags, FrondScene *scene, GError **error);
gboolean frond_flame_read_jwildfire (const FrondTags *tags, FrondScene *scene, GError **error);

/* These leave a curve as it is unless the flame bends it. */
gboolean frond_flame_read_apophysis_curves (const FrondTags *tags, FrondToneCurves *curves,
                                            GError **error);
gboolean frond_flame_read_fractorium_curves (const FrondTags *tags, FrondToneCurves *curves,
                                             GError **error);
void frond_flame_read_mixer (const FrondTags *tags, FrondMixer *mixer);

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

/* Whether flat variations pass z on in the present <flame>. */
gboolean frond_flame_keeps_z (const FrondTags *tags, FrondDialect dialect);

/* The rest of the present <flame>'s camera, and its depth of field, fog, post symmetry and
 * antialiasing. */
gboolean frond_flame_read_space (const FrondTags *tags, FrondDialect dialect, FrondScene *scene,
                                 FrondEntry *entry, GError **error);

/* What the present <xform> does with z and with colour, once @map has its plain attributes. */
gboolean frond_flame_read_map_space (const FrondTags *tags, FrondDialect dialect, FrondMap *map,
                                     GError **error);

/* The weighting field of the present <xform>, once @map has its variations. */
gboolean frond_flame_read_field (const FrondTags *tags, FrondMap *map, FrondEntry *entry,
                                 GError **error);

/* Gives each layer of one of JWildfire's flames only the samples that JWildfire does not lose. */
void frond_flame_dim_by_losses (FrondScene *scene, FrondTally *tally);

/* Whether @key, in an <xform>, is neither a variation nor a parameter of one. */
gboolean frond_flame_is_setting (const char *key);

/* Gives @map the variations of the present <xform>, and warns of those that Frond lacks. */
gboolean frond_flame_read_terms (const FrondTags *tags, FrondDialect dialect, gboolean has_camera,
                                 FrondMap *map, FrondEntry *entry, GError **error);

/* Reads the colours of a <palette>, <colors> or <color>. Those that are missing or garbled are NaN.
 */
gboolean frond_flame_read_palette (const FrondTags *tags, FrondPalette *palette, GError **error);

/* Blends each run of such colours between its two neighbours, and returns how many there were. */
guint frond_flame_mend_palette (FrondPalette *palette);

/* Palette @number of flam3's own table, where that is installed, with @hue added to every colour.
 * @table starts as NULL, and keeps what was read for the next call. */
gboolean frond_flame_find_palette (GHashTable **table, int number, double hue,
                                   FrondPalette *palette);
