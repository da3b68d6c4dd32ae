/* GIO often finds no handler for a file on Windows, so this asks the shell. */
#include "dialog/launch.h"

#include <windows.h>

#include <shellapi.h>

gboolean
frond_launch_file (GtkWindow *parent, const char *path, GError **error)
{
  g_autofree gunichar2 *wide = g_utf8_to_utf16 (path, -1, NULL, NULL, error);
  if (!wide)
    return FALSE;
  SHELLEXECUTEINFOW request = { .cbSize = sizeof request,
                                .fMask = SEE_MASK_FLAG_NO_UI | SEE_MASK_NOASYNC,
                                .lpFile = wide,
                                .nShow = SW_SHOWNORMAL };
  if (ShellExecuteExW (&request))
    return TRUE;
  g_autofree char *cause = g_win32_error_message ((int) GetLastError ());
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, cause);
  return FALSE;
}
