/* JWildfire's motion curves. A curve NAME is a family of attributes of one tag: NAME_enabled,
 * NAME_interpolation, NAME_point_count, and the key frames NAME_x0, NAME_y0 and so on. */
#pragma once

#include "formats/tags.h"

/* Whether the present tag has a curve that is enabled. */
gboolean frond_key_frames_are_present (const FrondTags *tags);

/* The value of the curve @name at @frame, or @otherwise if that curve is not enabled. */
double frond_key_frames_get_value (const FrondTags *tags, const char *name, double frame,
                                   double otherwise);

/* The same, whether it is enabled or not. */
double frond_key_frames_follow (const FrondTags *tags, const char *name, double frame);

/* Writes the value that each curve has at @frame into the attribute that it moves. A map's curves
 * are then taken out of its keys, where they would pass for variations. */
void frond_key_frames_apply (FrondTags *tags, double frame);
