/* Holds a plug-in back between its results and its end, as a busy machine can. */
#include <gmodule.h>

/* libgimp calls this as it closes. */
G_MODULE_EXPORT void gimp_base_exit (void);

void
gimp_base_exit (void)
{
  if (g_strcmp0 (g_get_prgname (), "frond") == 0)
    g_usleep (G_USEC_PER_SEC / 2);
}
