/* A scene with layers or motion blur is a sum of parts: each visible layer at each moment. */
#pragma once

#include "scene/scene.h"

/* At how many moments a layer of @scene can be drawn. Fewer than blur.steps where there are many
 * layers or maps, since each part is compiled and warmed up by itself. */
guint frond_scene_count_moments (const FrondScene *scene);

/* Returns at least one valid scene, each with one still layer whose weight and density are those of
 * the part. @scene must be valid. */
GPtrArray *frond_scene_list_parts (const FrondScene *scene);

/* Returns each layer as a scene that is no sum and has a palette, for use as a sub-flame; or NULL
 * if no layer has one. */
GPtrArray *frond_scene_list_subflames (const FrondScene *scene);
