#include "formats/fractint.h"

#include "formats/error-cell.h"
#include "formats/format.h"
#include "formats/text.h"

#define ROW_2D 7
#define ROW_3D 13
#define MAX_VALUES (FROND_MAX_MAPS * ROW_3D)

/* The format has no colours. One colour for all maps leaves the measure as it is, and shows on both
 * a white and a black layer. */
const double frond_plain_color[3] = { 1, 0.68, 0.22 };

typedef struct
{
  int number;
  guint count; /* of values */
} Line;

/* An entry while it is being read. */
typedef struct
{
  FrondEntry *entry;
  int line;
  guint row; /* how many numbers it has, with the probability */
  GArray *values, *lines;
  FrondTally tally;
} Draft;

static void
draft_begin (Draft *draft, const char *title, int line)
{
  g_autofree char *name = g_strstrip (g_strdup (title));
  gsize length = strlen (name);
  gboolean is_3d = length >= 4 && g_ascii_strcasecmp (name + length - 4, "(3D)") == 0;
  if (is_3d)
    name[length - 4] = '\0';

  draft->entry = frond_entry_new (g_strchomp (name));
  draft->line = line;
  g_array_set_size (draft->values, 0);
  g_array_set_size (draft->lines, 0);
  draft->row = is_3d ? ROW_3D : ROW_2D;
}

/* Appends the numbers of @text to @values. Returns the first word that is not one, or NULL. */
static char *
split_numbers (const char *text, const char *separators, GArray *values)
{
  g_autofree char *dotted = g_strdelimit (g_strdup (text), ",", '.');
  for (const char *at = text + strspn (text, separators); *at && values->len <= MAX_VALUES;
       at += strspn (at, separators))
  {
    const gsize length = strcspn (at, separators);
    char *word = dotted + (at - text);
    word[length] = '\0';
    double value = 0;
    if (at[0] == ',' || at[length - 1] == ',' || !frond_text_parse_number (word, &value))
      return g_strndup (at, length);
    g_array_append_val (values, value);
    at += length;
  }
  return NULL;
}

static void
draft_add_line (Draft *draft, const char *text, int number)
{
  if (draft->entry->error)
    return;
  g_autoptr (GString) plain = g_string_new (text);
  if (!g_str_is_ascii (text) && plain->len < 4096)
  {
    g_string_replace (plain, "\u2212", "-", 0);
    g_string_replace (plain, "\u00a0", " ", 0);
  }

  /* Commas are decimal commas if spaces alone make a whole row, and separators otherwise. */
  guint start = draft->values->len;
  g_autofree char *bad = split_numbers (plain->str, " \t\f", draft->values);
  guint count = draft->values->len - start;
  if (strchr (text, ',') && (bad || (count != draft->row && count != draft->row - 1)))
  {
    g_array_set_size (draft->values, start);
    g_free (bad);
    bad = split_numbers (plain->str, " \t\f,", draft->values);
    count = draft->values->len - start;
  }

  if (draft->values->len > MAX_VALUES)
    frond_fail (&draft->entry->error, FROND_ERROR_INVALID, _ ("the scene has more than %d maps"),
                FROND_MAX_MAPS);
  else if (bad)
  {
    g_array_set_size (draft->values, start);
    if (!frond_error_cell_check_start (text, number, &draft->entry->error))
      return;
    /* Words straight after the brace are a comment that lacks its semicolon. */
    if (number == draft->line && count < 3)
      return;
    g_autofree char *shown = frond_printable (bad);
    frond_fail (&draft->entry->error, FROND_ERROR_INVALID, _ ("line %d: \"%s\" is not a number"),
                number, shown);
  }
  else if (count > 0)
    g_array_append_vals (draft->lines, &(Line) { number, count }, 1);
}

/* Returns the numbers in a row: one less where no line has a probability. A row may be wrapped,
 * and a line may hold several, but a row that ends mid-line after wrapping has lost a number. */
static guint
find_row_length (const Draft *draft, GError **error)
{
  const Line *lines = (const Line *) draft->lines->data;
  guint n_short = 0;
  for (guint i = 0; i < draft->lines->len; i++)
    n_short += lines[i].count == draft->row - 1;
  if (n_short == draft->lines->len)
    return draft->row - 1;

  for (guint i = 0; i < draft->lines->len;)
  {
    const Line *first = &lines[i];
    guint count = lines[i++].count;
    while (count < draft->row && i < draft->lines->len && count + lines[i].count <= draft->row)
      count += lines[i++].count;
    if (count % draft->row != 0)
    {
      frond_fail (error, FROND_ERROR_INVALID,
                  _ ("line %d: the row has %u numbers, but needs %u: %s"), first->number,
                  first->count, draft->row,
                  draft->row == ROW_2D ? "a b c d e f p" : _ ("a 3x3 matrix, a shift and p"));
      return 0;
    }
  }
  return draft->row;
}

static FrondScene *
build_scene (const Draft *draft, GError **error)
{
  guint length = find_row_length (draft, error);
  if (length == 0)
    return NULL;
  g_autoptr (FrondScene) scene = frond_scene_new ();
  frond_scene_set_name (scene, draft->entry->name);

  const double *values = (const double *) draft->values->data;
  double total = 0;
  for (guint at = 0; at < draft->values->len && scene->n_maps <= FROND_MAX_MAPS; at += length)
  {
    const double *v = values + at;
    FrondMap *map =
        frond_scene_add_map (scene, (FrondAffine) { v[0], v[1], v[2], v[3], v[4], v[5] });
    if (draft->row == ROW_3D)
    {
      map->affine = (FrondAffine) { v[0], v[1], v[3], v[4], v[9], v[10] };
      map->from_z = (FrondPoint) { v[2], v[5] };
      memcpy (map->z_row, (const double[]) { v[6], v[7], v[8], v[11] }, sizeof map->z_row);
    }
    memcpy (map->color, frond_plain_color, sizeof frond_plain_color);
    if (length == draft->row)
      total += map->weight = v[length - 1];
  }
  for (guint i = 0; total > 0 && i < scene->n_maps; i++)
    if (scene->maps[i].weight < 0)
    {
      frond_warn (draft->entry->warnings,
                  _ ("line %d: map %u has a negative probability, so it is never chosen"),
                  draft->line, i + 1);
      scene->maps[i].weight = 0;
    }

  if (frond_scene_validate (scene, error))
    return g_steal_pointer (&scene);
  g_prefix_error (error, _ ("line %d: "), draft->line);
  return NULL;
}

static void
draft_end (Draft *draft, gboolean closed, GPtrArray *entries)
{
  FrondEntry *entry = draft->entry;
  g_ptr_array_add (entries, entry);
  frond_tally_add (&draft->tally, draft->values->len / draft->row, 0);
  if (!entry->error && !closed)
    frond_fail (&entry->error, FROND_ERROR_INVALID,
                _ ("line %d: the entry is cut off: its closing } is missing"), draft->line);
  if (!entry->error)
    entry->scene = build_scene (draft, &entry->error);
  draft->entry = NULL;
}

/* Cuts the next line, less its comment, out of the text at @cursor. */
static char *
next_line (char **cursor)
{
  char *line = *cursor;
  if (!line)
    return NULL;
  *cursor = strchr (line, '\n');
  if (*cursor)
    *(*cursor)++ = '\0';
  line[strcspn (line, ";")] = '\0';
  return line;
}

static void
read_braced (char *text, Draft *draft, GPtrArray *entries)
{
  const char *title = ""; /* a name may stand on the line above its brace */
  int number = 1;
  for (char *line; frond_tally_check (&draft->tally, NULL) && (line = next_line (&text)); number++)
    for (char brace = '{'; brace && frond_tally_check (&draft->tally, NULL);)
    {
      char *end = line + strcspn (line, "{}");
      brace = *end;
      *end = '\0';
      gboolean blank = line[strspn (line, " \t")] == '\0';
      if (brace == '{')
      {
        if (draft->entry)
          draft_end (draft, FALSE, entries);
        draft_begin (draft, blank ? title : line, number);
        title = "";
      }
      else if (draft->entry)
      {
        draft_add_line (draft, line, number);
        if (brace == '}')
          draft_end (draft, TRUE, entries);
      }
      else if (!blank)
        title = line;
      line = end + 1;
    }
  if (draft->entry)
    draft_end (draft, FALSE, entries);
}

static void
read_bare (char *text, const char *name, Draft *draft, GPtrArray *entries)
{
  draft_begin (draft, name, 0);
  int number = 1;
  for (char *line; (line = next_line (&text)); number++)
    draft_add_line (draft, line, number);
  draft->line = 1;
  draft_end (draft, TRUE, entries);
}

/* A file of bare rows is one entry called @name. */
static GPtrArray *
read_entries (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_entries_new ();
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  Draft draft = { .values = values, .lines = lines };

  g_autofree char *braced = g_strdup (text);
  read_braced (braced, &draft, entries);
  if (!frond_tally_check (&draft.tally, error))
    return NULL;
  if (entries->len == 0)
  {
    g_autofree char *bare = g_strdup (text);
    read_bare (bare, name, &draft, entries);
  }
  return g_steal_pointer (&entries);
}

/* Whether @text has a brace outside its comments. */
static gboolean
sniff (const char *text)
{
  for (const char *at = text; *(at += strcspn (at, ";{")) == ';' || *at; at += strcspn (at, "\n"))
    if (*at == '{')
      return TRUE;
  return FALSE;
}

static const char *
find_loss (const FrondMap *map)
{
  const double *color = map->color;
  if (map->final || !frond_map_is_affine (map))
    return map->final ? "maps.final" : "maps.variations";
  if (frond_map_has_xaos (map) || map->opacity != 1 || map->solo)
    return map->solo ? "maps.solo" : map->opacity != 1 ? "maps.opacity" : "maps.xaos";
  if (map->spin != 0 || !FROND_IS_AUTO (map->color_matrix[0]))
    return map->spin != 0 ? "maps.spin" : "maps.color_matrix";
  gboolean is_plain = color[0] == frond_plain_color[0] && color[1] == frond_plain_color[1]
                      && color[2] == frond_plain_color[2];
  return !is_plain && color[0] + color[1] + color[2] < 3 ? "maps.color" : NULL;
}

static void
warn_of_losses (const FrondScene *scene, GPtrArray *warnings)
{
  g_autoptr (GHashTable) said = g_hash_table_new (g_str_hash, g_str_equal);
  for (const FrondField *field = frond_scene_fields; field->key; field++)
    if (!frond_field_is_initial (field, scene))
      frond_warn (warnings, _ ("an .ifs file cannot hold %s"), field->key);
  if (scene->morph)
    frond_warn (warnings, _ ("an .ifs file cannot hold %s"), "morph");
  if (scene->n_layers > 0)
    frond_warn (warnings, _ ("an .ifs file cannot hold %s"), "layers");
  if (scene->tracks.count > 0)
    frond_warn (warnings, _ ("an .ifs file cannot hold %s"), "tracks");
  for (guint i = 0; i < scene->n_maps; i++)
  {
    const char *loss = find_loss (&scene->maps[i]);
    if (loss && g_hash_table_add (said, (gpointer) loss))
      frond_warn (warnings, _ ("an .ifs file cannot hold %s"), loss);
  }
}

static void
append_row (GString *text, const FrondMap *map, double p, gboolean is_3d)
{
  FrondAffine m = frond_map_is_affine (map) ? frond_map_get_affine (map) : map->affine;
  const double *z = map->z_row;
  const double flat[ROW_2D] = { m.a, m.b, m.c, m.d, m.e, m.f, p };
  const double deep[ROW_3D] = { m.a,  m.b, map->from_z.x, m.c,  m.d, map->from_z.y, z[0], z[1],
                                z[2], m.e, m.f,           z[3], p };
  for (int k = 0; k < (is_3d ? ROW_3D : ROW_2D); k++)
  {
    g_string_append (text, k ? " " : "  ");
    frond_text_append_number (text, is_3d ? deep[k] : flat[k]);
  }
  g_string_append_c (text, '\n');
}

static char *
write_scene (const FrondScene *scene, GPtrArray *warnings, GError **error)
{
  warn_of_losses (scene, warnings);
  double total = 0;
  gboolean is_3d = FALSE;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    total += frond_map_get_weight (&scene->maps[i]);
    is_3d |= frond_map_uses_z (&scene->maps[i]);
  }
  /* Fractint needs probabilities that add up to 1; those that do are kept digit for digit. */
  if (fabs (total - 1) < 1e-9)
    total = 1;

  g_autofree char *name = frond_printable (*scene->name ? scene->name : "frond");
  GString *text = g_string_new (g_strdelimit (name, " {};()<", '_'));
  g_string_append (text, is_3d ? " (3D) {\n" : " {\n");
  for (guint i = 0; i < scene->n_maps; i++)
    if (!scene->maps[i].final)
      append_row (text, &scene->maps[i], frond_map_get_weight (&scene->maps[i]) / total, is_3d);
  g_string_append (text, "}\n");
  return g_string_free (text, FALSE);
}

const FrondFormat frond_format_fractint = {
  .name = "fractint",
  .extensions = { ".ifs" },
  .sniff = sniff,
  .read = read_entries,
  .write = write_scene,
};
