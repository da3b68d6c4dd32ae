#include "formats/text.h"

#include <math.h>

static const char *
detect_encoding (const char *bytes, gsize length)
{
  static const struct
  {
    const char *mark;
    gsize length;
    const char *encoding;
  } marks[] = {
    { "\xff\xfe\0\0", 4, "UTF-32LE" },
    { "\0\0\xfe\xff", 4, "UTF-32BE" },
    { "\xff\xfe", 2, "UTF-16LE" },
    { "\xfe\xff", 2, "UTF-16BE" },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (length >= marks[i].length && memcmp (bytes, marks[i].mark, marks[i].length) == 0)
      return marks[i].encoding;

  /* UTF-16 without a mark: every format here begins with ASCII. */
  if (length >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
    return "UTF-16LE";
  if (length >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
    return "UTF-16BE";
  return g_utf8_validate (bytes, (gssize) strnlen (bytes, length), NULL) ? "UTF-8" : "WINDOWS-1252";
}

/* In place. */
static char *
normalize (char *text)
{
  char *to = text + strcspn (text, "\r\x1a\xef");
  for (const char *at = to; *at; at++)
  {
    /* DOS ends a file with Ctrl-Z; joined files have that, or a byte-order mark, in the middle. */
    if (*at == '\xef' && (to == text || to[-1] == '\n') && strncmp (at, "\xef\xbb\xbf", 3) == 0)
      at += 2;
    else if (*at != '\x1a' && !(*at == '\r' && at[1] == '\n'))
      *to++ = (char) (*at == '\r' ? '\n' : *at);
  }
  *to = '\0';
  return text;
}

char *
frond_text_decode (const char *bytes, gsize length, GError **error)
{
  gsize size = 0;
  const char *encoding = detect_encoding (bytes, length);
  if (g_str_equal (encoding, "UTF-8") && length > 0 && !memchr (bytes, '\0', length))
    return normalize (g_strndup (bytes, length));
  g_autofree char *text = g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &size, NULL);
  /* Windows-1252 leaves five bytes undefined, and DOS comments use them. */
  if (!text && g_str_equal (encoding, "WINDOWS-1252"))
    text = g_convert (bytes, (gssize) length, "UTF-8", "ISO-8859-1", NULL, &size, NULL);
  while (text && size > 0 && text[size - 1] == '\0')
    size--;
  if (!text || !g_utf8_validate_len (text, size, NULL))
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("this is not a text file, so it holds no scene"));
    return NULL;
  }
  return normalize (g_steal_pointer (&text));
}

gboolean
frond_text_parse_number (const char *word, double *value)
{
  /* strtod would also take "nan", "inf" and hexadecimal. */
  if (!*word || word[strspn (word, "0123456789+-.eE")])
    return FALSE;
  char *end = NULL;
  *value = g_ascii_strtod (word, &end);
  return *end == '\0';
}

gboolean
frond_text_parse_color (const char *digits, double color[3])
{
  for (int c = 0; c < 3; c++, digits += 2)
  {
    if (!g_ascii_isxdigit (digits[0]) || !g_ascii_isxdigit (digits[1]))
      return FALSE;
    color[c] = (16 * g_ascii_xdigit_value (digits[0]) + g_ascii_xdigit_value (digits[1])) / 255.0;
  }
  return TRUE;
}

void
frond_text_append_number (GString *text, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, formats[i], value), NULL) == value)
      break;
  g_string_append (text, value == 0 && signbit (value) ? "-0.0" : digits);
}

void
frond_text_append_numbers (GString *text, const double *values, guint count, const char *separator)
{
  for (guint i = 0; i < count; i++)
    frond_text_append_number (g_string_append (text, i ? separator : ""), values[i]);
}

gboolean
frond_text_parse_local_number (const char *text, gsize length, double *value)
{
  g_autofree char *dotted = g_strdelimit (g_strndup (text, length), ",", '.');
  return frond_text_parse_number (dotted, value);
}
