#include "paths.h"

#include <shlobj.h>
#include <wchar.h>

wchar_t *
join (Path result, const wchar_t *folder, const wchar_t *name)
{
  const size_t length = wcslen (folder);
  Path joined = { 0 };
  if (length > 0 && length + wcslen (name) + 3 <= PATH_SIZE)
    (void) swprintf (joined, PATH_SIZE, L"%ls%ls%ls", folder,
                     folder[length - 1] == L'\\' ? L"" : L"\\", name);
  return wmemcpy (result, joined, PATH_SIZE);
}

wchar_t *
get_parent (Path result, const wchar_t *path)
{
  const wchar_t *last = wcsrchr (path, L'\\');
  const size_t length = last ? (size_t) (last - path) : 0;
  wmemmove (result, path, length);
  result[length] = L'\0';
  return result;
}

wchar_t *
get_own_folder (Path result)
{
  Path program = { 0 };
  GetModuleFileNameW (NULL, program, PATH_SIZE - 1);
  return get_parent (result, program);
}

wchar_t *
get_known_folder (Path result, const GUID *id)
{
  wchar_t *folder = NULL;
  result[0] = L'\0';
  if (SUCCEEDED (SHGetKnownFolderPath (id, KF_FLAG_DONT_VERIFY, NULL, &folder)))
    lstrcpynW (result, folder, PATH_SIZE);
  CoTaskMemFree (folder);
  return result;
}

bool
exists (const wchar_t *path)
{
  return GetFileAttributesW (path) != INVALID_FILE_ATTRIBUTES;
}
