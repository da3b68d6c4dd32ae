/* The filter's list of presets, as an enum whose nicks are their names. */
#pragma once

#include <glib-object.h>

#define FROND_NO_PRESET "none" /* its first value */

GType frond_filter_preset_get_type (void);
