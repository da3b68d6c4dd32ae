/* GNU gettext as libintl-8.dll exports it. Its own header would also replace printf and setlocale,
 * and so import more of the DLL than is needed. */
#pragma once

#include <locale.h>
#include <wchar.h>

#ifdef _WIN32
#define LC_MESSAGES 1729
#endif

#define gettext libintl_gettext
#define dgettext libintl_dgettext
#define dcgettext libintl_dcgettext
#define ngettext libintl_ngettext
#define dngettext libintl_dngettext
#define textdomain libintl_textdomain
#define bindtextdomain libintl_bindtextdomain
#define wbindtextdomain libintl_wbindtextdomain
#define bind_textdomain_codeset libintl_bind_textdomain_codeset

#ifdef __cplusplus
extern "C"
{
#endif
  char *gettext (const char *text) __attribute__ ((format_arg (1)));
  char *dgettext (const char *domain, const char *text) __attribute__ ((format_arg (2)));
  char *dcgettext (const char *domain, const char *text, int category);
  char *ngettext (const char *one, const char *many, unsigned long count);
  char *dngettext (const char *domain, const char *one, const char *many, unsigned long count);
  char *textdomain (const char *domain);
  char *bindtextdomain (const char *domain, const char *folder);
  wchar_t *wbindtextdomain (const char *domain, const wchar_t *folder);
  char *bind_textdomain_codeset (const char *domain, const char *codeset);
#ifdef __cplusplus
}
#endif
