#include "formats/table.h"

#include "formats/cells.h"
#include "formats/fractint.h"

#define P (FROND_COLUMNS - 1)
#define LEAST_NUMBERS 3 /* on a line without a label, for it to be more than a title */
#define MAX_LINES 100000
#define MAX_BYTES (2 << 20)

typedef struct
{
  const char *name;
  GPtrArray *entries;
  FrondTally tally;
  guint n_data; /* lines, which tells how well the separators fit */
  GError *error;
  gboolean has_error_cell; /* and then @error names it */

  /* The table being read: lines of numbers, each a map or else, if labelled, one coefficient. */
  GPtrArray *lines;
  int first_line, labels[FROND_COLUMNS], order[FROND_COLUMNS];
  guint n_labels, n_named;
  gboolean gridded;   /* whether each separator begins a column, as spaces do not */
  gsize n_separators; /* of the header */
  guint64 foreign;
} Reader;

static guint
length_of (const Reader *reader)
{
  return ((GArray *) reader->lines->pdata[0])->len;
}

static double
at (const Reader *reader, guint line, guint cell)
{
  return g_array_index ((GArray *) reader->lines->pdata[line], double, cell);
}

/* Whether the first column only counts the rows. */
static gboolean
is_numbered (const Reader *reader)
{
  for (guint i = 0; i < reader->lines->len; i++)
    if (at (reader, i, 0) != at (reader, 0, 0) + i
        || (i == 0 && at (reader, 0, 0) != 0 && at (reader, 0, 0) != 1))
      return FALSE;
  guint extra = length_of (reader)
                - (reader->n_named          ? reader->n_named
                   : reader->lines->len > 2 ? P
                                            : FROND_COLUMNS);
  return extra == 1 || (extra == 2 && !reader->n_named);
}

/* Without labels, a column for each map is known by a last row of probabilities. */
static gboolean
is_turned (const Reader *reader)
{
  if (reader->n_labels || reader->n_named || reader->lines->len != FROND_COLUMNS)
    return reader->n_labels > 0;
  double row = 0, column = 0;
  for (guint i = 0; i < length_of (reader); i++)
    row += fabs (at (reader, P, i));
  for (guint i = 0; i < FROND_COLUMNS; i++)
    column += at (reader, i, length_of (reader) - 1);
  return fabs (row - 1) < 0.02 && length_of (reader) != P
         && (length_of (reader) < P || fabs (column - 1) > 0.02);
}

static FrondScene *
build_scene (Reader *reader)
{
  const gboolean turned = is_turned (reader);
  const guint skip = !turned && is_numbered (reader),
              count = turned ? reader->lines->len : length_of (reader) - skip;
  const int *order = reader->n_labels  ? reader->labels
                     : reader->n_named ? reader->order
                                       : (const int[]) { 0, 1, 2, 3, 4, 5, P };
  guint present = 0;
  for (guint k = 0; k < MIN (count, FROND_COLUMNS); k++)
    present |= 1U << order[k];
  if (count > FROND_COLUMNS || (!turned && reader->n_named && count != reader->n_named)
      || (present & 63) != 63)
  {
    frond_fail (&reader->error, FROND_ERROR_INVALID,
                _ ("line %d: each map has %u numbers, but needs a b c d e f, and perhaps p"),
                reader->first_line, count);
    return NULL;
  }
  g_autoptr (FrondScene) scene = frond_scene_new ();
  frond_scene_set_name (scene, reader->name);
  for (guint i = 0; i < (turned ? length_of (reader) : reader->lines->len); i++)
  {
    double v[FROND_COLUMNS] = { [P] = FROND_AUTO };
    for (guint k = 0; k < count; k++)
      v[order[k]] = turned ? at (reader, k, i) : at (reader, i, skip + k);
    FrondMap *map =
        frond_scene_add_map (scene, (FrondAffine) { v[0], v[1], v[2], v[3], v[4], v[5] });
    map->weight = count == FROND_COLUMNS && isnan (v[P]) ? INFINITY : v[P];
    memcpy (map->color, frond_plain_color, sizeof map->color);
  }
  if (frond_scene_validate (scene, &reader->error))
    return g_steal_pointer (&scene);
  g_prefix_error (&reader->error, _ ("line %d: "), reader->first_line);
  return NULL;
}

static void
end_table (Reader *reader)
{
  FrondScene *scene = reader->lines->len > 0 && !reader->error ? build_scene (reader) : NULL;
  if (scene)
  {
    guint number = reader->entries->len + 1;
    g_autofree char *name =
        number > 1 ? g_strdup_printf ("%s %u", reader->name, number) : g_strdup (reader->name);
    frond_scene_set_name (scene, name);
    g_ptr_array_extend_and_steal (reader->entries, frond_entries_new_single (scene, name));
    frond_tally_add (&reader->tally, scene->n_maps, 0);
    frond_tally_check (&reader->tally, &reader->error);
  }
  g_ptr_array_set_size (reader->lines, 0);
  reader->n_labels = 0;
}

static void
add_data (Reader *reader, const FrondCells *cells, gboolean labelled, int number)
{
  for (guint i = 0; labelled && i < reader->n_labels; i++)
    if (reader->labels[i] == cells->label)
      end_table (reader);
  if (reader->error)
    return;
  g_autofree char *shown = frond_printable (cells->intruder ? cells->intruder : "");
  if (cells->intruder)
    frond_fail (&reader->error, FROND_ERROR_INVALID, _ ("line %d: \"%s\" is not a number"), number,
                shown);
  else if (cells->numbers->len == 0)
    frond_fail (&reader->error, FROND_ERROR_INVALID,
                _ ("line %d: each map has %u numbers, but needs a b c d e f, and perhaps p"),
                number, 0U);
  else if (reader->lines->len > 0 && cells->numbers->len != length_of (reader))
    frond_fail (&reader->error, FROND_ERROR_INVALID,
                _ ("line %d has %u numbers, but line %d has %u"), number, cells->numbers->len,
                reader->first_line, length_of (reader));
  else if (reader->lines->len > 0 && labelled != (reader->n_labels > 0))
    frond_fail (&reader->error, FROND_ERROR_INVALID,
                _ ("line %d: label every row with a to f or p, or none"), number);
  else if (reader->lines->len == FROND_MAX_MAPS)
    frond_fail (&reader->error, FROND_ERROR_INVALID, _ ("the scene has more than %d maps"),
                FROND_MAX_MAPS);
  if (reader->error)
    return;
  reader->first_line = reader->lines->len ? reader->first_line : number;
  g_ptr_array_add (reader->lines, g_array_ref (cells->numbers));
  if (labelled)
    reader->labels[reader->n_labels++] = cells->label;
}

/* In a row that lines up with the header, a number in any other column is no coefficient. */
static void
drop_foreign_numbers (const Reader *reader, const FrondCells *cells)
{
  if (!reader->gridded || cells->n_separators != reader->n_separators)
    return;
  for (guint place = 0, kept = 0; place < 64; place++)
    if ((cells->numeric & reader->foreign) >> place & 1)
      g_array_remove_index (cells->numbers, kept);
    else
      kept += cells->numeric >> place & 1;
}

/* How many numbers the next line should have, or 0 if nothing tells yet. */
static guint
find_width (const Reader *reader)
{
  return reader->lines->len > 0 ? length_of (reader) : reader->n_named;
}

static void
add_line (Reader *reader, const FrondCells *cells, int number)
{
  const guint count = cells->numbers->len;
  gboolean header = cells->n_named >= P && count == 0;
  /* Under a header, A and B are the names of maps. */
  gboolean labelled = cells->label >= 0 && count > 0 && !reader->n_named
                      && (cells->n_words == 1 || count >= cells->n_words);
  /* Such as "set 1  set 2", or "1 2 3 4" above the row of a. */
  gboolean counting = !labelled && count > 0 && reader->n_labels == 0;
  for (guint i = 0; i < count; i++)
    counting &= g_array_index (cells->numbers, double, i) == i + 1;
  gboolean data = labelled || (!counting && count >= LEAST_NUMBERS && count > cells->n_words)
                  || (reader->lines->len > 0 && count > 0 && cells->n_words == 0)
                  || (count >= P - 1 && !counting);
  /* A row with more words than numbers is still one if it fills the table's columns. */
  data |= reader->gridded && count > 0 && !counting && reader->n_labels == 0
          && count + cells->n_words == find_width (reader);
  if (data && !(reader->n_labels >= P && !labelled && cells->n_words >= count))
  {
    reader->n_data += count;
    drop_foreign_numbers (reader, cells);
    add_data (reader, cells, labelled, number);
  }
  else if (header || (cells->n_words > 0 && reader->n_labels >= P))
    end_table (reader);
  else if (reader->lines->len > 0 && cells->intruder && !reader->error)
    add_data (reader, cells, FALSE, number);
  if (header)
  {
    memcpy (reader->order, cells->order, sizeof reader->order);
    reader->n_named = cells->n_named;
    reader->n_separators = cells->n_separators;
    reader->foreign = cells->foreign;
  }
}

/* Whether @cells are a row of the table with a spreadsheet's error in it, and not a remark. */
static gboolean
is_failed_row (const Reader *reader, const FrondCells *cells, gboolean like_remark)
{
  if (cells->n_errors == 0 || (like_remark && !cells->starts_with_error))
    return FALSE;
  const guint count = cells->numbers->len + cells->n_errors,
              words = cells->n_words - cells->n_errors - (cells->label >= 0);
  const gboolean in_table = find_width (reader) > 0;
  if (cells->error_kind == FROND_ERROR_CELL_YES)
    return (count >= P - 1 && count > words)
           || (words == 0 && (count > 1 || cells->n_separators > 1 || in_table));

  /* "## " or "#OLD " before a whole row strikes it out, and after one begins a remark. */
  guint whole = reader->gridded || cells->starts_with_error ? FROND_COLUMNS : P;
  if (in_table)
    whole = find_width (reader);
  const gboolean is_cell = reader->gridded && g_str_has_prefix (cells->error_cell, "##");
  if (cells->numbers->len >= whole && !is_cell)
    return FALSE;
  return (count >= P - 1 && count > words)
         || (words == 0 && (count >= LEAST_NUMBERS || (in_table && count == whole)));
}

static Reader
read_with (GStrv lines, const char *name, const char *separators)
{
  Reader reader = { name, frond_entries_new (), .gridded = *separators != ' ',
                    .lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref) };
  for (int i = 0; lines[i] && !reader.has_error_cell; i++)
  {
    const char *line = lines[i] + strspn (lines[i], " \t");
    const gboolean like_remark =
        *line == '#' || g_str_has_prefix (line, "//") || (*line == ';' && *separators != ';');
    g_auto (FrondCells) cells = frond_cells_split (line, separators);
    if (is_failed_row (&reader, &cells, like_remark))
    {
      reader.has_error_cell = TRUE;
      g_clear_error (&reader.error);
      frond_error_cell_refuse (cells.error_cell, i + 1, &reader.error);
    }
    else if (like_remark)
    {
      /* It can still be the header. */
      g_auto (FrondCells) remark = frond_cells_split (line + 1, separators);
      if (remark.numbers->len == 0 && remark.n_errors == 0)
        add_line (&reader, &remark, i + 1);
    }
    else
      add_line (&reader, &cells, i + 1);
  }
  end_table (&reader);
  if (!reader.error && reader.entries->len == 0)
    frond_fail (&reader.error, FROND_ERROR_INVALID, _ ("it has no rows of numbers"));
  g_ptr_array_unref (reader.lines);
  return reader;
}

GPtrArray *
frond_table_read (const char *text, const char *name, gboolean *claimed, GError **error)
{
  static const char *const separators[] = { "\t|", ";", ",", " \t|" };
  g_auto (GStrv) spaced = strlen (text) <= MAX_BYTES ? g_strsplit (text, "\u00a0", -1) : NULL;
  g_autofree char *plain = spaced ? g_strjoinv (" ", spaced) : NULL;
  g_auto (GStrv) lines = plain ? g_strsplit (plain, "\n", MAX_LINES + 1) : NULL;
  if (!lines || g_strv_length (lines) > MAX_LINES)
  {
    *claimed = TRUE;
    frond_fail (error, FROND_ERROR_INVALID, _ ("a table may have at most %d lines and %d MiB"),
                MAX_LINES, MAX_BYTES >> 20);
    return NULL;
  }
  /* The way that finds the most numbers is the one that was meant, even if it also finds a fault.
   */
  Reader best = { 0 };
  for (gsize i = 0; i < G_N_ELEMENTS (separators) && !best.has_error_cell; i++)
  {
    Reader other = read_with (lines, name, separators[i]), loser = other;
    gboolean sound = !other.error && 4 * other.n_data > 3 * best.n_data;
    if (i == 0 || other.has_error_cell
        || (best.error ? sound || other.n_data > best.n_data
                       : 3 * other.n_data > 4 * best.n_data
                             || (sound && other.tally.maps > best.tally.maps)))
    {
      loser = best;
      best = other;
      *claimed = other.has_error_cell || (other.n_data > 0 && *separators[i] == ';');
    }
    g_clear_pointer (&loser.entries, g_ptr_array_unref);
    g_clear_error (&loser.error);
  }
  if (!best.error)
    return best.entries;
  g_ptr_array_unref (best.entries);
  g_propagate_error (error, best.error);
  return NULL;
}
