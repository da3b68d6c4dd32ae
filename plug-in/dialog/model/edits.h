/* Commands that act on the selected maps. Each commits one undo step. */
#pragma once

#include "dialog/model/document.h"

/* Adds a map whose parallelogram is centred on @center, and selects it. */
void frond_edit_add (FrondDocument *document, FrondPoint center);

/* The copies lie @offset away, and become the selection. */
void frond_edit_duplicate (FrondDocument *document, FrondPoint offset);

/* Does nothing if no map would be left. */
void frond_edit_delete (FrondDocument *document);

/* Gathers the selected maps in front of the one that is now at @before, or after the last. */
void frond_edit_reorder (FrondDocument *document, guint before);

/* The same, one place up or down the list. */
void frond_edit_shift (FrondDocument *document, gboolean up);

/* Adds a map that is linked to the lead map, and selects it. */
gboolean frond_edit_link (FrondDocument *document, GError **error);

/* Applies @change, a linear map of the plane, about the middle of the selection. */
void frond_edit_turn (FrondDocument *document, FrondAffine change);

/* Applies a small @change of the plane. Nudges that follow one another are one step. */
void frond_edit_nudge (FrondDocument *document, FrondAffine change);

/* The mean of the selected parallelograms' centres. */
FrondPoint frond_edit_get_middle (const FrondDocument *document);

/* Turns the 3D camera for a drag of @shift on the screen. */
void frond_edit_orbit (FrondDocument *document, FrondPoint shift);

/* Shows the scene as if @change, a similarity of the plane, had been applied to it in @view.
 * Does not commit. */
void frond_edit_place (FrondDocument *document, const FrondView *view, FrondAffine change);

/* @change, made to leave @pivot where it is. */
FrondAffine frond_affine_about (FrondAffine change, FrondPoint pivot);
