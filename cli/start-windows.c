/* frond.exe. The commands need GLib's DLLs, which come with GIMP and are not on anyone's PATH. So
 * the commands are in a DLL, and this finds GIMP before it loads that. */
#include <stdio.h>

#include "find-gimp.h"

typedef int (*MainFunc) (int argc, char **argv);

int
main (int argc, char **argv)
{
  GimpList gimps = find_gimps ();
  /* Either way, DLLs are no longer taken from the working folder. */
  SetDllDirectoryW (gimps.count > 0 ? gimps.items[0].bin : L"");
  /* A missing DLL must not bring up a message box. */
  SetErrorMode (SEM_FAILCRITICALERRORS);
  /* This makes Wine load its display driver now. Otherwise a thread of GIO's does, and Wine crashes
   * or hangs if a short command exits in the middle of that. */
  (void) GetDesktopWindow ();

  Path library;
  join (library, get_own_folder (library), L"frond-cli.dll");
  HMODULE module = LoadLibraryW (library);
  const DWORD cause = GetLastError ();
  MainFunc run = module ? (MainFunc) (void *) GetProcAddress (module, "main") : NULL;
  if (run)
    return run (argc, argv);

  if (!exists (library))
    fputs ("frond: frond-cli.dll must be in the folder of frond.exe\n", stderr);
  else if (gimps.count > 0)
    fprintf (stderr, "frond: the libraries in %ls cannot be loaded (Windows error %lu)\n",
             gimps.items[0].bin, cause);
  else
    fputs ("frond: this needs the libraries of GIMP 3, which was not found. Get it from "
           "https://www.gimp.org/downloads/, or add a portable GIMP's bin folder to PATH.\n",
           stderr);
  return 1;
}
