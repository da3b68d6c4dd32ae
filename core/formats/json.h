/* Frond's own format, .frond. */
#pragma once

#include "scene/scene.h"

#define FROND_FORMAT_VERSION 1

gboolean frond_json_sniff (const char *text);

/* Returns a valid scene. Unknown keys are added to @warnings. */
FrondScene *frond_json_read (const char *text, GPtrArray *warnings, GError **error);

/* Reading the result gives an equal scene. */
char *frond_json_write (const FrondScene *scene);

/* Applies each KEY.PATH=VALUE, such as "tone.gamma=2", "view.center=0,1" or
 * "maps.0.color=#ff8000". Lists count from 0. @settings may be NULL, and blank ones are skipped.
 * On failure @scene is left as it was. */
gboolean frond_scene_apply_settings (FrondScene *scene, GStrv settings, GError **error);

/* As frond_scene_use_picture(), before @settings are applied. If they are going to take the colours
 * from the picture, it does not become a source. */
void frond_scene_expect_picture (FrondScene *scene, GStrv settings);
