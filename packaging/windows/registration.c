#include "registration.h"

#include <stdlib.h>
#include <wchar.h>

#define APP_KEY L"Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Frond"
#define ENVIRONMENT_KEY L"Environment"

static bool
set_text (const wchar_t *key, const wchar_t *name, DWORD type, const wchar_t *text)
{
  const DWORD size = (DWORD) ((wcslen (text) + 1) * sizeof *text);
  return RegSetKeyValueW (HKEY_CURRENT_USER, key, name, type, text, size) == ERROR_SUCCESS;
}

/* Returns the user's PATH as it is stored, with room for one more folder; or NULL on failure. */
static wchar_t *
read_path (DWORD *type)
{
  const DWORD flags = RRF_RT_REG_SZ | RRF_RT_REG_EXPAND_SZ | RRF_NOEXPAND;
  DWORD size = 0;
  *type = REG_EXPAND_SZ;
  LSTATUS status =
      RegGetValueW (HKEY_CURRENT_USER, ENVIRONMENT_KEY, L"Path", flags, type, NULL, &size);
  wchar_t *path = calloc (size + 2 * sizeof (Path), 1);
  if (status == ERROR_FILE_NOT_FOUND)
    return path;
  if (path && status == ERROR_SUCCESS)
    status = RegGetValueW (HKEY_CURRENT_USER, ENVIRONMENT_KEY, L"Path", flags, type, path, &size);
  if (status == ERROR_SUCCESS)
    return path;
  free (path);
  return NULL;
}

static wchar_t *
find_in_path (wchar_t *path, const wchar_t *folder)
{
  for (wchar_t *entry = path; *entry;)
  {
    const size_t length = wcscspn (entry, L";");
    if (length == wcslen (folder) && _wcsnicmp (entry, folder, length) == 0)
      return entry;
    entry += length + (entry[length] == L';');
  }
  return NULL;
}

/* Adds or removes @folder, and leaves the rest of PATH exactly as it is. */
static bool
edit_path (const wchar_t *folder, bool wanted)
{
  DWORD type = 0;
  wchar_t *path = read_path (&type);
  if (!path)
    return false;
  wchar_t *entry = find_in_path (path, folder);
  bool done = wanted == (entry != NULL);
  if (!done)
  {
    if (entry)
    {
      const wchar_t *rest = entry + wcslen (folder);
      if (entry > path)
        entry--;
      else if (*rest)
        rest++;
      wmemmove (entry, rest, wcslen (rest) + 1);
    }
    else
      (void) swprintf (path + wcslen (path), PATH_SIZE + 1, L"%ls%ls", *path ? L";" : L"", folder);
    done = *path
               ? set_text (ENVIRONMENT_KEY, L"Path", type, path)
               : RegDeleteKeyValueW (HKEY_CURRENT_USER, ENVIRONMENT_KEY, L"Path") == ERROR_SUCCESS;
    /* So that terminals opened from now on have it. */
    SendMessageTimeoutW (HWND_BROADCAST, WM_SETTINGCHANGE, 0, (LPARAM) ENVIRONMENT_KEY,
                         SMTO_ABORTIFHUNG, 1000, NULL);
  }
  free (path);
  return done;
}

bool
register_frond (const wchar_t *folder)
{
  wchar_t command[PATH_SIZE + 32];
  (void) swprintf (command, ARRAYSIZE (command), L"\"%ls\\uninstall.exe\"", folder);
  return set_text (APP_KEY, L"DisplayName", REG_SZ, L"Frond for GIMP")
         && set_text (APP_KEY, L"DisplayVersion", REG_SZ, L"" FROND_VERSION)
         && set_text (APP_KEY, L"Publisher", REG_SZ, L"The Frond project")
         && set_text (APP_KEY, L"InstallLocation", REG_SZ, folder)
         && set_text (APP_KEY, L"UninstallString", REG_SZ, command) && edit_path (folder, true);
}

void
unregister_frond (const wchar_t *folder)
{
  edit_path (folder, false);
  RegDeleteKeyW (HKEY_CURRENT_USER, APP_KEY);
}
