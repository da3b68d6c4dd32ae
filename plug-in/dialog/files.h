/* Scenes into and out of the editor: files, drops, the clipboard and the user's presets. */
#pragma once

#include "dialog/editor.h"
#include "formats/entry.h"

/* Replaces the document's scene, as one undo step. */
void frond_files_take_scene (FrondEditor *editor, const FrondScene *scene);

/* The same, and shows the entry's warnings; or shows its error. */
void frond_files_take_entry (FrondEditor *editor, const FrondEntry *entry);

void frond_files_open (FrondEditor *editor);
void frond_files_save (FrondEditor *editor);
void frond_files_copy (FrondEditor *editor);
void frond_files_paste (FrondEditor *editor);
void frond_files_accept_drops (FrondEditor *editor);

/* Asks for a name, and saves the scene among the user's presets. */
void frond_files_keep (FrondEditor *editor);

/* Saves the scene of a dialog that was cancelled as the preset "unfinished". */
void frond_files_keep_unfinished (const FrondScene *scene);
