#include "formats/cells.h"

#include "formats/text.h"

#define LONGEST_CELL 64
#define PADDING " \t\"*"

/* Takes decimal commas, fractions and percentages. */
static gboolean
parse_number (const char *cell, double *value)
{
  char text[LONGEST_CELL + 1];
  g_strlcpy (text, cell, sizeof text);
  gsize length = strlen (text);
  if (length == 0 || text[0] == ',' || text[length - 1] == ',')
    return FALSE;
  double divisor = text[length - 1] == '%' ? 100 : 1;
  text[length - (divisor == 100)] = '\0';
  char *slash = strchr (g_strdelimit (text, ",", '.'), '/');
  if (slash)
    *slash = '\0';
  if (!frond_text_parse_number (g_strchomp (text), value)
      || (slash && !frond_text_parse_number (g_strchug (slash + 1), &divisor)))
    return FALSE;
  *value /= divisor;
  return TRUE;
}

static int
find_column (const char *cell)
{
  static const char *const starts[] = { "prob", "weight", "wahrsch", "gewicht", "poids", "peso" };
  char letter = g_ascii_tolower (cell[0]);
  if (letter && !cell[1 + strspn (cell + 1, " :=")] && strchr ("abcdefp", letter))
    return MIN (letter - 'a', FROND_COLUMNS - 1);
  for (gsize i = 0; i < G_N_ELEMENTS (starts); i++)
    if (g_ascii_strncasecmp (cell, starts[i], strlen (starts[i])) == 0)
      return FROND_COLUMNS - 1;
  return g_ascii_strncasecmp (cell, "p (", 3) == 0 ? FROND_COLUMNS - 1 : -1;
}

/* Without padding, and with typographic signs and fractions made plain. */
static char *
tidy (const char *at, gsize length)
{
  for (; length > 0 && strchr (PADDING, *at); length--)
    at++;
  while (length > 0 && strchr (PADDING, at[length - 1]))
    length--;
  g_autofree char *cell = g_utf8_make_valid (at, (gssize) MIN (length, LONGEST_CELL));
  if (length > LONGEST_CELL)
    return g_strconcat (cell, "…", NULL);
  if (g_str_is_ascii (cell))
    return g_steal_pointer (&cell);
  g_autoptr (GString) plain = g_string_new (NULL);
  for (const char *c = cell; *c; c = g_utf8_next_char (c))
  {
    gunichar u = g_utf8_get_char (c);
    gboolean fraction = (u >= 0xbc && u <= 0xbe) || (u >= 0x2150 && u <= 0x215e);
    /* 1½ must not become 11/2. */
    gboolean alone = plain->len == 0 || !g_ascii_isalnum (plain->str[plain->len - 1]);
    g_autofree char *spelled =
        fraction && alone ? g_utf8_normalize (c, g_utf8_next_char (c) - c, G_NORMALIZE_NFKC)
                          : g_strndup (c, (gsize) (g_utf8_next_char (c) - c));
    g_string_append (plain, u == 0x2212 || u == 0x2013 ? "-" : spelled);
  }
  g_string_replace (plain, "\u2044", "/", 0);
  return g_strdup (plain->str);
}

static void
add_word (FrondCells *cells, const char *cell)
{
  const FrondErrorCell kind = frond_error_cell_classify (cell);
  if (kind != FROND_ERROR_CELL_NO && cells->n_errors++ == 0)
  {
    cells->error_cell = g_strdup (cell);
    cells->starts_with_error = cells->n_words == 0 && cells->numbers->len == 0;
  }
  cells->error_kind = MAX (cells->error_kind, kind);

  int column = find_column (cell);
  gboolean named = FALSE;
  for (guint i = 0; i < cells->n_named; i++)
    named |= cells->order[i] == column;
  if (column >= 0 && !named)
    cells->order[cells->n_named++] = column;
  if (cells->n_words++ == 0 && cells->numbers->len == 0)
    cells->label = column;
}

FrondCells
frond_cells_split (const char *line, const char *separators)
{
  FrondCells cells = { g_array_new (FALSE, FALSE, sizeof (double)), .label = -1 };
  g_autofree char *last_word = NULL;
  for (const char *at = line; *at && cells.numbers->len + cells.n_words <= FROND_MAX_MAPS + 2;)
  {
    const char *quote = *at == '"' ? strchr (at + 1, '"') : NULL, *end = quote ? quote : at;
    end += strcspn (end, separators);
    /* French has a space before the colon, also in Err :502. */
    if (strncmp (end, " :5", 3) == 0 && end > at && g_ascii_isalpha (end[-1]))
      end += 1 + strcspn (end + 1, separators);
    g_autofree char *cell = tidy (at, (gsize) (end - at));
    const guint64 place = cells.n_separators < 64 ? (guint64) 1 << cells.n_separators : 0;
    at = end + strspn (end, separators);
    cells.n_separators += (gsize) (at - end);
    if (*cell ? find_column (cell) < 0 : cells.n_named == 0)
      cells.foreign |= place;
    double value = 0;
    if (g_str_equal (cell, "%") && cells.numbers->len > 0)
      g_array_index (cells.numbers, double, cells.numbers->len - 1) /= 100;
    else if (parse_number (cell, &value))
    {
      g_array_append_val (cells.numbers, value);
      cells.numeric |= place;
      cells.intruder = cells.intruder ? cells.intruder : g_steal_pointer (&last_word);
    }
    else if (*cell)
    {
      gsize digits = strspn (cell + strspn (cell, "+-."), "0123456789");
      gboolean ordinal =
          cells.numbers->len == 0 && strspn (cell + digits, ":)") == strlen (cell + digits);
      gboolean special = g_ascii_strcasecmp (cell, "nan") == 0
                         || g_ascii_strncasecmp (cell + (*cell == '-'), "inf", 4) == 0;
      add_word (&cells, cell);
      if (!cells.intruder && (special || (digits > 0 && !ordinal && !strchr (cell, ' '))))
        cells.intruder = g_steal_pointer (&cell);
      else if (cells.numbers->len > 0 && !last_word)
        last_word = g_steal_pointer (&cell);
    }
  }
  return cells;
}

void
frond_cells_clear (FrondCells *cells)
{
  g_array_unref (cells->numbers);
  g_free (cells->intruder);
  g_free (cells->error_cell);
}
