/* Scenes to files. The format goes by the name's extension. */
#pragma once

#include "formats/formats.h"

/* Those that Frond reads and writes, each with its dot, and then NULL. */
#define frond_scene_extensions (frond_formats_get_writable_extensions ())

/* Any other extension gives a .frond scene. What the format cannot hold is added to @warnings. */
gboolean frond_save_file (GFile *file, const FrondScene *scene, GPtrArray *warnings,
                          GError **error);
