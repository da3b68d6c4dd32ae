/* GIMP's gradients, .ggr. */
#include "formats/format.h"
#include "formats/hsv.h"
#include "formats/palettes.h"
#include "formats/text.h"

#define MAGIC "GIMP Gradient"
#define MAX_SEGMENTS 100000
#define OLD_COLUMNS 13 /* without the kinds of the two ends */
#define COLUMNS 15
#define NO_LENGTH 1e-10
#define ROUNDING 1e-4 /* positions are written with six decimals, or typed with fewer */

/* These three are numbered as in the file. */
typedef enum
{
  CURVE_LINEAR,
  CURVE_POWER,
  CURVE_SINE,
  CURVE_SPHERE_RISING,
  CURVE_SPHERE_FALLING,
  CURVE_STEP,
} Curve;

typedef enum
{
  PATH_RGB,
  PATH_HUE_UP,
  PATH_HUE_DOWN,
} Path;

typedef enum
{
  END_FIXED,
  END_FOREGROUND,
  END_CLEAR_FOREGROUND,
  END_BACKGROUND,
  END_CLEAR_BACKGROUND,
} End;

typedef struct
{
  double left, middle, right;
  double ends[2][4]; /* sRGB and alpha */
  Curve curve;
  Path path;
  gboolean borrows; /* the foreground or background colour */
} Segment;

/* How far the colour has gone from the left end's to the right end's at @position. */
static double
find_share (const Segment *segment, double position)
{
  const double length = segment->right - segment->left;
  const double middle =
      length < NO_LENGTH ? 0.5 : CLAMP ((segment->middle - segment->left) / length, 0, 1);
  const double t = length < NO_LENGTH ? 0.5 : CLAMP ((position - segment->left) / length, 0, 1);
  /* Two straight pieces, which reach a half at the middle. */
  const double straight = t <= middle ? t / MAX (2 * middle, NO_LENGTH)
                                      : 1 - (1 - t) / MAX (2 * (1 - middle), NO_LENGTH);
  switch (segment->curve)
  {
  case CURVE_POWER:
    if (middle < NO_LENGTH || middle > 1 - NO_LENGTH)
      return middle < NO_LENGTH;
    return pow (t, -1 / log2 (middle));
  case CURVE_SINE:
    return (1 - cos (G_PI * straight)) / 2;
  case CURVE_SPHERE_RISING:
    return sqrt (straight * (2 - straight));
  case CURVE_SPHERE_FALLING:
    return 1 - sqrt (1 - straight * straight);
  case CURVE_STEP:
    return t >= middle;
  default:
    return straight;
  }
}

static void
blend_hsv (const Segment *segment, double share, double color[3])
{
  double from[3], to[3], hsv[3];
  frond_rgb_to_hsv (segment->ends[0], from);
  frond_rgb_to_hsv (segment->ends[1], to);
  /* Between equal hues it goes all the way round. */
  if (segment->path == PATH_HUE_UP && to[0] <= from[0])
    to[0] += 1;
  if (segment->path == PATH_HUE_DOWN && to[0] >= from[0])
    to[0] -= 1;
  for (int c = 0; c < 3; c++)
    hsv[c] = from[c] + share * (to[c] - from[c]);
  frond_hsv_to_rgb (hsv, color);
}

static void
sample (const Segment *segment, double position, double color[3])
{
  const double share = find_share (segment, position);
  double mixed[4];
  for (int c = 0; c < 4; c++)
    mixed[c] = (1 - share) * segment->ends[0][c] + share * segment->ends[1][c];
  if (segment->path != PATH_RGB)
    blend_hsv (segment, share, mixed);
  /* Where a gradient is transparent it gives no light. */
  for (int c = 0; c < 3; c++)
    color[c] = round (255 * fmin (fmax (mixed[c] * mixed[3], 0), 1)) / 255;
}

/* Returns how many numbers @line has, or 0 if it has anything else or too many. */
static guint
read_numbers (const char *line, double numbers[COLUMNS])
{
  guint count = 0;
  while (*(line += strspn (line, " \t")))
  {
    /* GIMP 1 wrote numbers in the user's locale. */
    const gsize length = strcspn (line, " \t");
    if (count == COLUMNS || !frond_text_parse_local_number (line, length, &numbers[count])
        || !isfinite (numbers[count]))
      return 0;
    count++;
    line += length;
  }
  return count;
}

static gboolean
is_whole (double number, int least, int most)
{
  return number >= least && number <= most && number == floor (number);
}

/* @start is where the segment before it ends. */
static gboolean
read_segment (const char *line, double start, Segment *segment, GError **error)
{
  double v[COLUMNS] = { 0 };
  const guint count = read_numbers (line, v);
  if (count != OLD_COLUMNS && count != COLUMNS)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("a gradient's segment needs %d or %d numbers"), OLD_COLUMNS, COLUMNS);
  if (!is_whole (v[11], 0, CURVE_STEP) || !is_whole (v[12], 0, PATH_HUE_DOWN)
      || !is_whole (v[13], 0, END_CLEAR_BACKGROUND) || !is_whole (v[14], 0, END_CLEAR_BACKGROUND))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the segment has an unknown kind of blending or of color"));
  if (fabs (v[0] - start) > ROUNDING || v[2] < v[0] - ROUNDING)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("a gradient's segments must run from 0 to 1 without a gap"));

  *segment = (Segment) { v[0], v[1], v[2], .curve = (Curve) v[11], .path = (Path) v[12] };
  memcpy (segment->ends, v + 3, sizeof segment->ends);
  for (int side = 0; side < 2; side++)
  {
    const End end = (End) v[OLD_COLUMNS + side];
    if (end == END_FIXED)
      continue;
    segment->borrows = TRUE;
    for (int c = 0; c < 3; c++)
      segment->ends[side][c] = end == END_BACKGROUND || end == END_CLEAR_BACKGROUND;
    segment->ends[side][3] = end == END_FOREGROUND || end == END_BACKGROUND;
  }
  return TRUE;
}

typedef struct
{
  const char *at;
  int number;
  char *text; /* of the present line, without padding; empty at the end */
} Lines;

/* Passes over blank lines. */
static const char *
next_line (Lines *lines)
{
  for (; g_ascii_isspace (*lines->at); lines->at++)
    lines->number += *lines->at == '\n';
  const gsize length = strcspn (lines->at, "\n");
  g_free (lines->text);
  lines->text = g_strchomp (g_strndup (lines->at, length));
  lines->at += length;
  return lines->text;
}

/* From the present line, which has their number. */
static gboolean
read_segments (Lines *lines, GArray *segments, GError **error)
{
  double header[COLUMNS], end = 0;
  if (read_numbers (lines->text, header) != 1 || !is_whole (header[0], 1, MAX_SEGMENTS))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the number of the gradient's segments, from 1 to %d, is missing"),
                       MAX_SEGMENTS);
  while (segments->len < header[0])
  {
    Segment segment = { 0 };
    if (!*next_line (lines))
      return frond_fail (error, FROND_ERROR_INVALID, _ ("the gradient is cut off"));
    if (!read_segment (lines->text, end, &segment, error))
      return FALSE;
    g_array_append_val (segments, segment);
    end = segment.right;
  }
  return fabs (end - 1) <= ROUNDING
         || frond_fail (error, FROND_ERROR_INVALID,
                        _ ("a gradient's segments must run from 0 to 1 without a gap"));
}

static void
fill_entry (FrondEntry *entry, const GArray *list)
{
  const Segment *segments = (const Segment *) list->data;
  double colors[FROND_PALETTE_SIZE][3], position = 0;
  for (guint i = 0, k = 0; i < FROND_PALETTE_SIZE; i++)
  {
    while (k + 1 < list->len && position >= segments[k].right)
      k++;
    sample (&segments[k], position, colors[i]);
    /* Summed as GIMP sums it, so that a sample on a hard edge falls on the same side. */
    position += 1.0 / (FROND_PALETTE_SIZE - 1);
  }
  frond_entry_set_palette (entry, colors[0], FROND_PALETTE_SIZE);
  for (guint k = 0; k < list->len && !entry->palette_warning; k++)
    if (segments[k].borrows)
      frond_entry_warn_of_palette (
          entry, g_strdup (_ ("the gradient uses GIMP's foreground or background color, which are "
                              "taken as black and white")));
}

/* Where the line that marks the format begins, or NULL. */
static const char *
find_start (const char *text)
{
  for (const char *at = text; *at; at += strcspn (at, "\n"))
  {
    at += strspn (at, " \t\n");
    if (g_ascii_strncasecmp (at, MAGIC, strlen (MAGIC)) != 0)
      continue;
    const char *after = at + strlen (MAGIC);
    if (strchr ("\n", after[strspn (after, " \t")]))
      return at;
  }
  return NULL;
}

static gboolean
sniff (const char *text)
{
  return find_start (text) != NULL;
}

static GPtrArray *
read_entries (const char *text, const char *name, GError **error)
{
  const char *start = find_start (text);
  Lines lines = { text, 1 };
  do
    next_line (&lines);
  while (start && lines.at <= start);
  /* Old files have no name. */
  const gboolean named = g_ascii_strncasecmp (next_line (&lines), "Name:", 5) == 0;
  g_autofree char *title = g_strchug (g_strdup (named ? lines.text + 5 : ""));
  if (named)
    next_line (&lines);

  g_autoptr (GArray) segments = g_array_new (FALSE, FALSE, sizeof (Segment));
  const gboolean valid = read_segments (&lines, segments, error);
  g_free (lines.text);
  if (!valid)
  {
    g_prefix_error (error, _ ("line %d: "), lines.number);
    return NULL;
  }
  GPtrArray *entries = frond_entries_new_single (NULL, *title ? title : name);
  fill_entry (entries->pdata[0], segments);
  return entries;
}

const FrondFormat frond_format_ggr = {
  .name = "ggr",
  .content = FROND_FORMAT_PALETTES,
  .extensions = { ".ggr" },
  .sniff = sniff,
  .read = read_entries,
};
