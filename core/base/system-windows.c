#include "base/system.h"

#include <gio/gwin32inputstream.h>
#include <windows.h>

struct FrondLock
{
  HANDLE file;
};

static HANDLE
open_file (const char *path, DWORD access, DWORD sharing, DWORD disposition, DWORD flags)
{
  g_autofree gunichar2 *wide = g_utf8_to_utf16 (path, -1, NULL, NULL, NULL);
  return CreateFileW (wide ? wide : L"", access, sharing, NULL, disposition, flags, NULL);
}

char *
frond_system_resolve_links (const char *path)
{
  HANDLE file = open_file (path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                           OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL);
  if (file == INVALID_HANDLE_VALUE)
    return NULL;
  const DWORD size = GetFinalPathNameByHandleW (file, NULL, 0, VOLUME_NAME_DOS) + 1;
  g_autofree gunichar2 *wide = g_new0 (gunichar2, size);
  GetFinalPathNameByHandleW (file, wide, size, VOLUME_NAME_DOS);
  CloseHandle (file);

  /* It comes as \\?\C:\folder or \\?\UNC\server, which GLib does not understand. */
  g_autofree char *real = g_utf16_to_utf8 (wide, -1, NULL, NULL, NULL);
  if (!real || !g_str_has_prefix (real, "\\\\?\\"))
    return NULL;
  const char *plain = real + strlen ("\\\\?\\");
  if (g_str_has_prefix (plain, "UNC\\"))
    return g_strconcat ("\\", plain + strlen ("UNC"), NULL);
  return g_strdup (plain);
}

GInputStream *
frond_system_open_standard_input (GError **error)
{
  HANDLE input = GetStdHandle (STD_INPUT_HANDLE);
  if (input && input != INVALID_HANDLE_VALUE)
    return g_win32_input_stream_new (input, FALSE);
  frond_fail (error, FROND_ERROR_INVALID, _ ("there is no standard input"));
  return NULL;
}

/* The plain function takes the legacy code page, in which not every user's name can be written. */
void
frond_system_bind_catalogues (const char *domain, const char *folder)
{
  g_autofree gunichar2 *wide = g_utf8_to_utf16 (folder, -1, NULL, NULL, NULL);
  wbindtextdomain (domain, wide);
}

FrondLock *
frond_lock_try (const char *path)
{
  HANDLE file = open_file (path, GENERIC_WRITE, 0, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE);
  if (file == INVALID_HANDLE_VALUE && GetLastError () == ERROR_SHARING_VIOLATION)
    return NULL;
  return g_memdup2 (&(FrondLock) { file }, sizeof (FrondLock));
}

void
frond_lock_release (FrondLock *lock)
{
  if (lock->file != INVALID_HANDLE_VALUE)
    CloseHandle (lock->file);
  g_free (lock);
}

char *
frond_system_describe (void)
{
  g_autofree char *name = g_get_os_info (G_OS_INFO_KEY_PRETTY_NAME);
  const char *(*get_wine_version) (void) =
      (void *) GetProcAddress (GetModuleHandleW (L"ntdll.dll"), "wine_get_version");
  return g_strconcat (name ? name : "Windows", ", x86_64", get_wine_version ? ", under Wine " : "",
                      get_wine_version ? get_wine_version () : "", NULL);
}
