#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/utsname.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

struct FrondLock
{
  char *path;
  int descriptor;
};

char *
frond_system_resolve_links (const char *path)
{
  char *real = realpath (path, NULL);
  char *copy = g_strdup (real);
  free (real);
  return copy;
}

GInputStream *
frond_system_open_standard_input (GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path ("/dev/stdin");
  return (GInputStream *) g_file_read (file, NULL, error);
}

void
frond_system_bind_catalogues (const char *domain, const char *folder)
{
  bindtextdomain (domain, folder);
}

FrondLock *
frond_lock_try (const char *path)
{
  const int descriptor = open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (descriptor >= 0 && flock (descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
  {
    close (descriptor);
    return NULL;
  }
  return g_memdup2 (&(FrondLock) { g_strdup (path), descriptor }, sizeof (FrondLock));
}

void
frond_lock_release (FrondLock *lock)
{
  unlink (lock->path);
  if (lock->descriptor >= 0)
    close (lock->descriptor);
  g_free (lock->path);
  g_free (lock);
}

char *
frond_system_describe (void)
{
  struct utsname kernel = { 0 };
  uname (&kernel);
  g_autofree char *name = g_get_os_info (G_OS_INFO_KEY_PRETTY_NAME);
  GString *text = g_string_new (NULL);
  if (name)
    g_string_append_printf (text, "%s, ", name);
  g_string_append_printf (text, "%s %s, %s", kernel.sysname, kernel.release, kernel.machine);
#ifdef __GLIBC__
  g_string_append_printf (text, ", glibc %s", gnu_get_libc_version ());
#endif
  if (g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS))
    g_string_append (text, ", in a Flatpak");
  else if (g_getenv ("SNAP"))
    g_string_append (text, ", in a Snap");
  else if (g_getenv ("APPDIR"))
    g_string_append (text, ", in an AppImage");
  return g_string_free (text, FALSE);
}
