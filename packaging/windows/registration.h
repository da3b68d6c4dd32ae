/* What this user's part of the registry knows of Frond: its place in PATH, and its entry among the
 * installed apps. @folder holds frond.exe and uninstall.exe. */
#pragma once

#include "paths.h"

bool register_frond (const wchar_t *folder);
void unregister_frond (const wchar_t *folder);
