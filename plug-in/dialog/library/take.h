/* Putting a scene that was found elsewhere into the editor. */
#pragma once

#include "dialog/widgets/editor.h"
#include "formats/entry.h"

/* Replaces the document's scene, as one undo step. */
void frond_take_scene (FrondEditor *editor, const FrondScene *scene);

/* The same, and shows the entry's warnings; or shows its error. */
void frond_take_entry (FrondEditor *editor, const FrondEntry *entry);
