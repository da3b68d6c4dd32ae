/* The user's own palettes: the files in a folder beside that of the presets. */
#pragma once

#include "scene/scene.h"

char *frond_palette_folder_get_path (void);

/* The names of its files, sorted, without hidden ones. */
GStrv frond_palette_folder_list (void);

/* The name that a file of the folder goes by: its own, without the extension. */
char *frond_palette_folder_get_name (const char *file);

/* The file that goes by @name, in any letter case; or NULL. */
GFile *frond_palette_folder_find (const char *name);

/* Writes a .map file, and returns the name that it goes by: @title in lower case with hyphens, and
 * with a number if a file or a built-in palette has that name. */
char *frond_palette_folder_save (const char *title, const FrondPalette *palette, GError **error);
