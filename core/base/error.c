#include "base/error.h"

#define MAX_WARNINGS 200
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
  if (warnings && warnings->len == MAX_WARNINGS)
    g_ptr_array_add (warnings, g_strdup (_ ("there are more warnings than these")));
  if (!warnings || warnings->len > MAX_WARNINGS)
    return;
  va_list arguments;
  va_start (arguments, format);
  g_ptr_array_add (warnings, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

/* Line separators, what turns the direction of writing, and what XML cannot hold. */
static gboolean
is_layout (gunichar c)
{
  return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069) || c == 0xfffe || c == 0xffff;
}

char *
frond_printable (const char *text)
{
  g_autofree char *valid =
      g_utf8_make_valid (text, (gssize) strnlen (text, (gsize) 8 * MAX_PRINTABLE));
  GString *result = g_string_new (NULL);
  const char *at = valid;
  for (int n = 0; *at && n < MAX_PRINTABLE; n++, at = g_utf8_next_char (at))
  {
    gunichar c = g_utf8_get_char (at);
    g_string_append_unichar (result, g_unichar_iscntrl (c) || is_layout (c) ? ' ' : c);
  }
  if (*at)
    g_string_append (result, "…");
  return g_string_free (result, FALSE);
}
