/* Scenes to files. The format goes by the name's extension. */
#pragma once

#include "formats/formats.h"

/* Any other extension gives a .frond scene. What the format cannot hold is added to @warnings. */
gboolean frond_save_file (GFile *file, const FrondScene *scene, GPtrArray *warnings,
                          GError **error);
