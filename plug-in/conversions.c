/* babl searches a tenth of a second for each conversion, unless its cache has it. The plug-in keeps
 * a cache of its own, because a conversion from 8 bits in the shared one makes every other plug-in
 * time babl's look-up tables as it starts. Only this variable moves the cache, and not on Windows.
 */
#include "conversions.h"

#include <gegl.h>

#define CACHE_VARIABLE "XDG_CACHE_HOME"

static void
move_cache (void)
{
  /* GLib remembers this folder from its first call. */
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "frond", NULL);
  g_setenv (CACHE_VARIABLE, folder, TRUE);
}

void
frond_conversions_prepare (void)
{
  /* Those tables take a second and 300 MB, which converting one picture never wins back. */
  g_setenv ("BABL_LUT", "0", FALSE);
  move_cache ();
}

void
frond_conversions_start (void)
{
  g_setenv (CACHE_VARIABLE, g_get_user_cache_dir (), TRUE);
  gegl_init (NULL, NULL);
}

void
frond_conversions_save (void)
{
#ifndef G_OS_WIN32
  /* babl writes its cache when both GEGL and libgimp have let go of it. */
  gegl_exit ();
  move_cache ();
  babl_exit ();
#endif
}
