/* install.exe [/uninstall] [/quiet]
 * Installs Frond for this user, from the folder that it is in. Under the name uninstall.exe it
 * uninstalls. It reports in a message box, or with /quiet only on standard output. */
#include <stdio.h>
#include <wchar.h>

#include "places.h"
#include "registration.h"

#define TITLE L"Frond " FROND_VERSION
#define FIRST_START_MILLISECONDS 180000

typedef struct
{
  Places places;
  bool quiet;
  wchar_t report[16 * PATH_SIZE];
} Job;

/* Adds a paragraph to the report. */
static void
tell (Job *job, const wchar_t *format, ...)
{
  wchar_t text[4 * PATH_SIZE] = { 0 };
  va_list arguments;
  va_start (arguments, format);
  (void) vswprintf (text, ARRAYSIZE (text) - 1, format, arguments);
  va_end (arguments);
  const size_t used = wcslen (job->report);
  (void) swprintf (job->report + used, ARRAYSIZE (job->report) - used, L"%ls\n\n", text);
}

static void
show_report (const Job *job, bool succeeded)
{
  static char utf8[4 * ARRAYSIZE (job->report)];
  WideCharToMultiByte (CP_UTF8, 0, job->report, -1, utf8, sizeof utf8, NULL, NULL);
  (void) fputs (utf8, stdout);
  (void) fflush (stdout);
  if (!job->quiet)
    MessageBoxW (NULL, job->report, TITLE, succeeded ? MB_ICONINFORMATION : MB_ICONERROR);
}

/* Comes before any change, so that a failure leaves the old version whole. */
static bool
check_not_running (Job *job)
{
  Path file;
  bool running =
      is_in_use (job->places.filter) || is_in_use (join (file, job->places.program, L"frond.exe"));
  for (int minor = 0; minor <= NEWEST_MINOR; minor++)
    running |= is_in_use (join (file, get_plug_in_folder (file, minor), L"frond.exe"));
  if (running)
    tell (job, L"Frond is in use, so nothing was changed. Close GIMP, and try again.");
  return !running;
}

static bool
put (Job *job, const wchar_t *part, const wchar_t *target)
{
  Path source;
  if (copy (join (source, get_own_folder (source), part), target))
    return true;
  tell (job, L"%ls could not be written, so Frond is not fully installed.", target);
  return false;
}

/* GIMP sets up its folder, and takes over an older GIMP's settings, only if there is no such folder
 * yet. So it has to be the one to make it. */
static void
let_gimp_make_its_folder (const Gimp *gimp)
{
  wchar_t command[PATH_SIZE + 128];
  (void) swprintf (command, ARRAYSIZE (command),
                   L"\"%ls\\gimp-console-3.%d.exe\" --no-data --no-fonts --quit", gimp->bin,
                   gimp->minor);
  PROCESS_INFORMATION process;
  if (!CreateProcessW (NULL, command, NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, NULL,
                       &(STARTUPINFOW) { sizeof (STARTUPINFOW) }, &process))
    return;
  WaitForSingleObject (process.hProcess, FIRST_START_MILLISECONDS);
  CloseHandle (process.hProcess);
  CloseHandle (process.hThread);
}

/* A portable GIMP may be known only by its settings. Returns for how many versions it installed, or
 * -1 on failure. */
static int
install_plug_ins (Job *job, const GimpList *gimps)
{
  int count = 0;
  for (int minor = 0; minor <= NEWEST_MINOR; minor++)
  {
    const Gimp *gimp = NULL;
    for (int i = 0; i < gimps->count; i++)
      gimp = gimps->items[i].minor == minor ? &gimps->items[i] : gimp;
    Path folder;
    if (gimp && !exists (get_settings_folder (folder, minor)))
      let_gimp_make_its_folder (gimp);
    if (!gimp && (!exists (get_settings_folder (folder, minor)) || _wgetenv (L"GIMP3_DIRECTORY")))
      continue;
    if (!put (job, L"plug-ins\\frond", get_plug_in_folder (folder, minor)))
      return -1;
    if (gimp)
      tell (job, L"GIMP 3.%d, in %ls:\nThe plug-in is in %ls", minor, gimp->bin, folder);
    else
      tell (job, L"GIMP 3.%d itself was not found, only its settings:\nThe plug-in is in %ls",
            minor, folder);
    count++;
  }
  return count;
}

static bool
install (Job *job)
{
  const Places *places = &job->places;
  Path path;
  if (!exists (join (path, get_own_folder (path), L"plug-ins\\frond\\frond.exe")))
  {
    tell (job, L"The rest of the download is missing. Right-click the zip file, choose Extract "
               L"All, and run install.exe in the new folder.");
    return false;
  }
  const GimpList gimps = find_gimps ();
  const int n_versions = check_not_running (job) ? install_plug_ins (job, &gimps) : -1;
  if (n_versions == 0 || (n_versions > 0 && gimps.count == 0))
    tell (job,
          L"No GIMP 3 was found%ls. Get it from https://www.gimp.org/downloads/. The Microsoft "
          L"Store's GIMP cannot run Frond.",
          n_versions ? L", so Frond may not appear" : L", so nothing was installed");
  if (n_versions <= 0 || !put (job, L"gegl\\frond.dll", places->filter)
      || !put (job, L"locale", places->translations) || !put (job, L"bin", places->program)
      || !put (job, L"licences", join (path, places->program, L"licences"))
      || !put (job, L"install.exe", join (path, places->program, L"uninstall.exe")))
    return false;

  tell (job, L"The live filter is %ls", places->filter);
  if (register_frond (places->program))
    tell (job,
          L"The command frond works in any new terminal. To remove Frond, use Settings > Apps.");
  else
    tell (job, L"The registry could not be written. frond.exe and uninstall.exe are in %ls",
          places->program);
  tell (job, L"Start GIMP anew, and choose Filters > Render > Fractals > Frond IFS.");
  return true;
}

static bool
take_away (Job *job, const wchar_t *path)
{
  if (discard (path))
    return true;
  tell (job, L"%ls could not be deleted.", path);
  return false;
}

/* A running program cannot be deleted, but it can be moved to where Windows tidies up. */
static void
step_aside (const Job *job)
{
  Path self, temporary, moved;
  GetTempPathW (PATH_SIZE, temporary);
  SetCurrentDirectoryW (temporary);
  if (is_in_use (join (self, job->places.program, L"uninstall.exe")))
    MoveFileExW (self, join (moved, temporary, L"frond-uninstall.tmp"), MOVEFILE_REPLACE_EXISTING);
}

static bool
uninstall (Job *job)
{
  if (!check_not_running (job))
    return false;
  step_aside (job);
  Path path;
  bool done = take_away (job, job->places.filter);
  for (int minor = 0; minor <= NEWEST_MINOR; minor++)
    done &= take_away (job, get_plug_in_folder (path, minor));
  done &= take_away (job, job->places.translations);
  done &= take_away (job, job->places.manual);
  RemoveDirectoryW (get_parent (path, job->places.manual));
  done &= take_away (job, job->places.program);
  unregister_frond (job->places.program);
  if (done)
    tell (job, L"Frond is uninstalled.");
  /* This fails unless the folder is empty. */
  if (!RemoveDirectoryW (get_parent (path, job->places.translations)) && exists (path))
    tell (job, L"Your presets stay in %ls", path);
  return done;
}

static bool
has_option (const wchar_t *name)
{
  int count = 0;
  wchar_t **words = CommandLineToArgvW (GetCommandLineW (), &count);
  bool found = false;
  for (int i = 1; words && i < count; i++)
    found |= _wcsicmp (words[i] + wcsspn (words[i], L"/-"), name) == 0;
  LocalFree ((void *) words);
  return found;
}

int
main (void)
{
  static Job job;
  job.places = find_places ();
  job.quiet = has_option (L"quiet");
  Path self = { 0 }, uninstaller;
  GetModuleFileNameW (NULL, self, PATH_SIZE - 1);
  join (uninstaller, job.places.program, L"uninstall.exe");
  bool removing = has_option (L"uninstall") || _wcsicmp (self, uninstaller) == 0;

  if (!job.quiet && removing
      && MessageBoxW (NULL, L"Uninstall Frond? Your presets will stay.", TITLE,
                      MB_OKCANCEL | MB_ICONQUESTION)
             == IDCANCEL)
    return 1;
  const bool succeeded = removing ? uninstall (&job) : install (&job);
  show_report (&job, succeeded);
  return succeeded ? 0 : 1;
}
