/* Changing a filter so that GIMP can undo it.
 *
 * GIMP records only adding and removing filters, and adds only at the top. So a filter is taken
 * off, with those above it, and they are put on again. What GIMP does not tell of a filter, such as
 * the selection that masks it, is found from its effect on a copy of the layer. */
#pragma once

#include "request/request.h"

/* Sets the properties in a filter's @config. */
typedef void (*FrondFilterSetup) (GObject *config, gconstpointer data);

/* Gives @filter, one of Frond's on @layer, the properties that @setup sets, and keeps all else.
 * Returns FALSE if that is not a step of GIMP's undo, because the filters above it would suffer. */
gboolean frond_filter_stack_change (GimpDrawable *layer, GimpDrawableFilter *filter,
                                    FrondFilterSetup setup, gconstpointer data);

/* Sets @mask to the selection that masks that filter, in the image's coordinates, or to NULL for
 * none. Returns FALSE if that cannot be found out. */
gboolean frond_filter_stack_read_mask (GimpDrawable *layer, GimpDrawableFilter *filter,
                                       GeglBuffer **mask);
