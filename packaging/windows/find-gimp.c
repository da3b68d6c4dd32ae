#include "find-gimp.h"

#include <shlobj.h>
#include <stdlib.h>
#include <wchar.h>

#define UNINSTALL_KEY L"Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall"

/* Its programs have the version in their names. Returns -1 if there is no GIMP 3 in @bin. */
static int
find_minor_version (const wchar_t *bin)
{
  Path file;
  if (!exists (join (file, bin, L"libglib-2.0-0.dll")))
    return -1;
  for (int minor = NEWEST_MINOR; minor >= 0; minor--)
  {
    wchar_t window[32], console[32];
    (void) swprintf (window, ARRAYSIZE (window), L"gimp-3.%d.exe", minor);
    (void) swprintf (console, ARRAYSIZE (console), L"gimp-console-3.%d.exe", minor);
    if (exists (join (file, bin, window)) || exists (join (file, bin, console)))
      return minor;
  }
  return -1;
}

static void
try_bin (GimpList *list, const wchar_t *bin)
{
  const int minor = find_minor_version (bin);
  int at = 0;
  while (at < list->count && list->items[at].minor > minor)
    at++;
  if (minor < 0 || list->count == MAX_GIMPS || (at < list->count && list->items[at].minor == minor))
    return;
  memmove (&list->items[at + 1], &list->items[at], (list->count++ - at) * sizeof (Gimp));
  list->items[at].minor = minor;
  lstrcpynW (list->items[at].bin, bin, PATH_SIZE);
}

static void
try_registry (GimpList *list, HKEY root)
{
  HKEY programs = NULL;
  if (RegOpenKeyExW (root, UNINSTALL_KEY, 0, KEY_READ, &programs) != ERROR_SUCCESS)
    return;
  wchar_t name[256];
  for (DWORD i = 0; RegEnumKeyW (programs, i, name, ARRAYSIZE (name)) == ERROR_SUCCESS; i++)
  {
    Path folder;
    DWORD size = sizeof folder;
    if (_wcsnicmp (name, L"GIMP-3", wcslen (L"GIMP-3")) == 0
        && RegGetValueW (programs, name, L"InstallLocation", RRF_RT_REG_SZ, NULL, folder, &size)
               == ERROR_SUCCESS)
      try_bin (list, join (folder, folder, L"bin"));
  }
  RegCloseKey (programs);
}

static void
try_path (GimpList *list)
{
  const wchar_t *path = _wgetenv (L"PATH");
  while (path && *path)
  {
    const size_t length = wcscspn (path, L";");
    Path folder;
    lstrcpynW (folder, path, (int) min (length + 1, PATH_SIZE));
    try_bin (list, folder);
    path += length + (path[length] == L';');
  }
}

GimpList
find_gimps (void)
{
  GimpList list = { 0 };
  Path folder;
  try_registry (&list, HKEY_CURRENT_USER);
  try_registry (&list, HKEY_LOCAL_MACHINE);
  try_bin (&list,
           join (folder, get_known_folder (folder, &FOLDERID_UserProgramFiles), L"GIMP 3\\bin"));
  try_bin (&list, join (folder, get_known_folder (folder, &FOLDERID_ProgramFiles), L"GIMP 3\\bin"));
  /* PATH can name slow network drives, so it comes last and only if need be. */
  if (list.count == 0)
    try_path (&list);
  return list;
}
