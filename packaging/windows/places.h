/* Where each part of Frond goes, and putting it there. */
#pragma once

#include "find-gimp.h"

typedef struct
{
  Path filter, translations;
  Path manual;  /* where Help unpacks it */
  Path program; /* the folder of frond.exe and uninstall.exe */
} Places;

Places find_places (void);

/* The folder of this user's settings for GIMP 3.@minor, and Frond's own in that. */
wchar_t *get_settings_folder (Path result, int minor);
wchar_t *get_plug_in_folder (Path result, int minor);

/* Copies a file or a folder to @target, making the folders above that. */
bool copy (const wchar_t *source, const wchar_t *target);

/* Deletes a file or a folder, if it is there. */
bool discard (const wchar_t *path);

/* Whether @file is a program or DLL that is running, and so can be neither replaced nor deleted. */
bool is_in_use (const wchar_t *file);
