/* Files and folders, for the programs that must run before GLib has been found. */
#pragma once

#include <stdbool.h>
#include <windows.h>

#define PATH_SIZE 1024

/* Each function that fills one returns it. A path that is too long comes out empty. */
typedef wchar_t Path[PATH_SIZE];

/* @folder may be @result. */
wchar_t *join (Path result, const wchar_t *folder, const wchar_t *name);
wchar_t *get_parent (Path result, const wchar_t *path);
wchar_t *get_own_folder (Path result);
wchar_t *get_known_folder (Path result, const GUID *id);

bool exists (const wchar_t *path);
