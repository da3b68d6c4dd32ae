/* Scenes into and out of the editor: files, drops, the clipboard and the user's presets. */
#pragma once

#include "dialog/library/browser.h"

/* A file with several entries opens in the browser. */
void frond_files_open (FrondBrowser *browser);
void frond_files_save (FrondEditor *editor);
void frond_files_copy (FrondEditor *editor);
void frond_files_paste (FrondBrowser *browser);
void frond_files_accept_drops (FrondBrowser *browser);

/* Asks for a name, and saves the scene among the user's presets. */
void frond_files_keep (FrondBrowser *browser);

/* Saves the scene of a dialog that was cancelled as the preset "unfinished". */
void frond_files_keep_unfinished (const FrondScene *scene);
