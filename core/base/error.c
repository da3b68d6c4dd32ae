#include "base/error.h"

#define MAX_PRINTABLE 120

GQuark
frond_error_quark (void)
{
  return g_quark_from_static_string ("frond-error");
}

gboolean
frond_fail (GError **error, FrondError code, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FROND_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return FALSE;
}

void
frond_warn (GPtrArray *warnings, const char *format, ...)
{
  if (!warnings)
    return;
  va_list arguments;
  va_start (arguments, format);
  g_ptr_array_add (warnings, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

char *
frond_printable (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *result = g_string_new (NULL);
  const char *at = valid;
  for (int n = 0; *at && n < MAX_PRINTABLE; n++, at = g_utf8_next_char (at))
  {
    gunichar c = g_utf8_get_char (at);
    g_string_append_unichar (result, g_unichar_iscntrl (c) ? ' ' : c);
  }
  if (*at)
    g_string_append (result, "…");
  return g_string_free (result, FALSE);
}
