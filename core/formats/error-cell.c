#include "formats/error-cell.h"

#define SEPARATORS " \t,;|\""

/* LibreOffice's Err:502, Fehler:502 or Err :502. */
static gboolean
is_numbered (const char *cell)
{
  const char *code = cell + strcspn (cell, ":0123456789,;");
  return strlen (code) == 4 && code[0] == ':' && code[1] == '5' && g_ascii_isdigit (code[2])
         && g_ascii_isdigit (code[3]);
}

static gboolean
is_capitals (const char *word)
{
  for (const char *at = word; *at; at = g_utf8_next_char (at))
    if (g_unichar_islower (g_utf8_get_char (at)) || g_ascii_isdigit (*at) || strchr (":=", *at))
      return FALSE;
  return g_utf8_strlen (word, -1) > 1;
}

FrondErrorCell
frond_error_cell_classify (const char *cell)
{
  static const char *const unmarked[] = { "#na",   "#nd",       "#nv",      "#yok",
                                          "#brak", "#hiányzik", "#error",   "#fehler",
                                          "nan",   "inf",       "infinity", NULL };
  g_autofree char *lower = g_utf8_strdown (cell + (*cell == '-'), -1);
  if (g_strv_contains (unmarked, lower) || is_numbered (cell))
    return FROND_ERROR_CELL_YES;
  if (g_str_equal (lower, "n/a") || g_str_equal (lower, "na"))
    return FROND_ERROR_CELL_PERHAPS;
  if (*cell != '#' || strpbrk (cell, SEPARATORS))
    return FROND_ERROR_CELL_NO;
  /* A column that is too narrow for its number. */
  if (!cell[strspn (cell, "#")])
    return cell[1] ? FROND_ERROR_CELL_PERHAPS : FROND_ERROR_CELL_NO;

  const char *word = cell + 1;
  if (g_str_has_prefix (word, "¡") || g_str_has_prefix (word, "¿"))
    return FROND_ERROR_CELL_YES;
  if (!g_unichar_isalpha (g_utf8_get_char (word)))
    return FROND_ERROR_CELL_NO;
  if (strpbrk (word, "!?/") || strstr (word, "！") || strstr (word, "？") || strstr (word, "؟"))
    return FROND_ERROR_CELL_YES;
  return is_capitals (word) ? FROND_ERROR_CELL_PERHAPS : FROND_ERROR_CELL_NO;
}

gboolean
frond_error_cell_refuse (const char *cell, int line, GError **error)
{
  g_autofree char *shown = frond_printable (cell);
  return frond_fail (error, FROND_ERROR_INVALID,
                     _ ("line %d: \"%s\" is not a number; correct that cell in the spreadsheet"),
                     line, shown);
}

gboolean
frond_error_cell_check_start (const char *at, int line, GError **error)
{
  at += strspn (at, SEPARATORS);
  g_autofree char *cell = g_strndup (at, strcspn (at, SEPARATORS "\n"));
  const char *next = at + strlen (cell);
  next += strspn (next, SEPARATORS);
  const gboolean is_row =
      *next && (strchr ("0123456789+-.#", *next) || strncmp (next, cell, strlen (cell)) == 0);
  return !is_row || frond_error_cell_classify (cell) != FROND_ERROR_CELL_YES
         || frond_error_cell_refuse (cell, line, error);
}
