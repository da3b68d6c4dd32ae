/* Scenes to files. The format goes by the name's extension. */
#pragma once

#include "scene/scene.h"

/* Those that Frond reads and writes, each with its dot, and then NULL. */
extern const char *const frond_scene_extensions[];

/* Whether @name ends in @extension, in any letter case. */
gboolean frond_has_extension (const char *name, const char *extension);

/* Any other extension gives a .frond scene. What the format cannot hold is added to @warnings. */
gboolean frond_save_file (GFile *file, const FrondScene *scene, GPtrArray *warnings,
                          GError **error);
