#include "places.h"

#include <shellapi.h>
#include <shlobj.h>
#include <stdlib.h>
#include <wchar.h>

static bool
is_absolute (const wchar_t *path)
{
  return path[0] == L'\\' || path[0] == L'/' || (path[0] && path[1] == L':');
}

/* The shell's functions take only backslashes. */
static wchar_t *
normalise (Path result, const wchar_t *path)
{
  if (GetFullPathNameW (path, PATH_SIZE, result, NULL) >= PATH_SIZE)
    result[0] = L'\0';
  return result;
}

/* As GLib chooses it. */
static wchar_t *
get_user_folder (Path result, const wchar_t *variable, const KNOWNFOLDERID *otherwise)
{
  const wchar_t *chosen = _wgetenv (variable);
  return chosen && *chosen ? normalise (result, chosen) : get_known_folder (result, otherwise);
}

Places
find_places (void)
{
  Path data, cache;
  get_user_folder (data, L"XDG_DATA_HOME", &FOLDERID_LocalAppData);
  get_user_folder (cache, L"XDG_CACHE_HOME", &FOLDERID_InternetCache);

  Places places;
  join (places.manual, cache, L"frond\\manual.html");
  join (places.filter, data, L"gegl-0.4\\plug-ins\\frond.dll");
  join (places.translations, data, L"frond\\locale");
  join (places.program, get_known_folder (data, &FOLDERID_LocalAppData), L"Programs\\Frond");
  return places;
}

wchar_t *
get_settings_folder (Path result, int minor)
{
  Path folder;
  const wchar_t *chosen = _wgetenv (L"GIMP3_DIRECTORY");
  if (chosen && !is_absolute (chosen))
    chosen = join (folder, get_known_folder (folder, &FOLDERID_Profile), chosen);
  if (chosen)
    return normalise (result, chosen);
  wchar_t name[32];
  (void) swprintf (name, ARRAYSIZE (name), L"GIMP\\3.%d", minor);
  return join (result, get_known_folder (folder, &FOLDERID_RoamingAppData), name);
}

wchar_t *
get_plug_in_folder (Path result, int minor)
{
  return join (result, get_settings_folder (result, minor), L"plug-ins\\frond");
}

/* The shell takes lists of names, which end in a second zero. */
static bool
operate (UINT operation, const wchar_t *source, const wchar_t *target)
{
  Path from = { 0 }, to = { 0 };
  lstrcpynW (from, source, PATH_SIZE - 1);
  lstrcpynW (to, target, PATH_SIZE - 1);
  SHFILEOPSTRUCTW request = { .wFunc = operation, .pFrom = from, .pTo = to, .fFlags = FOF_NO_UI };
  return *from && SHFileOperationW (&request) == 0 && !request.fAnyOperationsAborted;
}

bool
copy (const wchar_t *source, const wchar_t *target)
{
  Path path;
  if (!(GetFileAttributesW (source) & FILE_ATTRIBUTE_DIRECTORY))
  {
    SHCreateDirectoryExW (NULL, get_parent (path, target), NULL);
    return CopyFileW (source, target, FALSE);
  }
  SHCreateDirectoryExW (NULL, target, NULL);
  return *target && operate (FO_COPY, join (path, source, L"*"), target);
}

bool
discard (const wchar_t *path)
{
  return !exists (path) || operate (FO_DELETE, path, L"");
}

bool
is_in_use (const wchar_t *file)
{
  HANDLE handle = CreateFileW (file, GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);
  if (handle == INVALID_HANDLE_VALUE)
    return GetLastError () == ERROR_SHARING_VIOLATION;
  CloseHandle (handle);
  return false;
}
