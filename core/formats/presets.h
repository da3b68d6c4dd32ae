/* Scenes that go by a name: the built-in ones, and those that the user has saved. */
#pragma once

#include "formats/entry.h"

typedef enum
{
  FROND_PRESETS_BUILT_IN = 1 << 0,
  FROND_PRESETS_SAVED = 1 << 1,
} FrondPresetKinds;

/* The built-in names come first; each kind is sorted. */
GStrv frond_preset_names (FrondPresetKinds kinds);
gboolean frond_preset_exists (const char *name);

/* Returns FrondEntries. Where both kinds have @name the user's wins, so that a later release's
 * new preset cannot change what a script draws. */
GPtrArray *frond_load_preset (const char *name, GError **error);
GPtrArray *frond_load_built_in (const char *name, GError **error);

/* The name that a scene with @title is saved under: lower case, with hyphens between the words,
 * and not that of a built-in preset. */
char *frond_preset_name_for (const char *title);

/* The file of a saved preset, which need not exist. */
char *frond_preset_get_folder (void);
GFile *frond_preset_get_file (const char *name);
gboolean frond_preset_save (const char *name, const FrondScene *scene, GError **error);

/* No scene text is a single word, so a mistyped preset can get the error that fits it. */
gboolean frond_is_preset_name (const char *text);

/* For a caller that has no picture to give. If @scene needs one and was loaded by @name, a built-in
 * preset's, it gets a built-in picture. */
void frond_preset_supply_picture (const char *name, FrondScene *scene);
