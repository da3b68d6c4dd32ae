#include "base/language.h"

#include "base/system.h"

void
frond_language_init (void)
{
  g_autofree char *own = g_build_filename (g_get_user_data_dir (), "frond", "locale", NULL);
  const char *chosen = g_getenv ("FROND_LOCALE_FOLDER");
  if (!chosen)
    chosen = g_file_test (own, G_FILE_TEST_IS_DIR) ? own : FROND_LOCALE_FOLDER;
  frond_system_bind_catalogues (GETTEXT_PACKAGE, chosen);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
}
