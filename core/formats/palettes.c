#include "formats/palettes.h"

#include "formats/error-cell.h"
#include "formats/format.h"

#define SPACE " \t\n\f"
#define GRADIENT_LENGTH 400 /* its indices wrap round, unless they go further */
#define MAX_INDEX 4095
#define MAX_LEVEL 256 /* some programs scale by 256, and mean 255 by it */

void
frond_entry_set_palette (FrondEntry *entry, const double *colors, guint count)
{
  entry->is_palette = TRUE;
  FrondScene *scene = entry->scene = frond_scene_new ();
  frond_scene_set_name (scene, entry->name);
  frond_scene_add_map (scene, frond_affine_place ((FrondPoint) { 1, 0 }, 0.3, 0.3, 40))
      ->color_speed = 1;
  frond_scene_add_map (scene, frond_affine_place ((FrondPoint) { 0, 0 }, 0.94, 0.94, 27))
      ->color_speed = 0.07;
  frond_scene_use_palette (scene);
  frond_palette_set_colors (&scene->palette, colors, count);
}

static const char *
next_line (const char *at)
{
  at += strcspn (at, "\n");
  return at + (*at != '\0');
}

/* Returns how many numbers begin the line, up to four; or -1 if one is not a level. */
static int
read_levels (const char *at, double color[3])
{
  int count = 0;
  for (; count < 4 && *(at += strspn (at, " \t,")) && strchr ("0123456789+-.", *at); count++)
  {
    gsize length = strspn (at, "0123456789");
    if (length == 0 || length > 3 || at[length] == '.'
        || g_ascii_strtoull (at, NULL, 10) > MAX_LEVEL)
      return count < 3 ? -1 : count + (at[length] == '.');
    if (count < 3)
      color[count] = MIN ((double) g_ascii_strtoull (at, NULL, 10) / 255, 1);
    at += length;
  }
  return count;
}

static gboolean
sniff_map (const char *text)
{
  double color[3];
  int colors = 0, others = 0, lines = 0;
  for (const char *at = text + strspn (text, "\n"); *at && lines++ < FROND_PALETTE_SIZE;
       at = next_line (at))
  {
    int count = read_levels (at, color);
    colors += count == 3;
    others += count != 3 && count != 0;
  }
  return colors >= 2 && colors > 4 * others && !(colors < 16 && strpbrk (text, "{/"));
}

static GPtrArray *
read_map (const char *text, const char *name, GError **error)
{
  double colors[FROND_PALETTE_SIZE][3];
  guint count = 0;
  int line = 1;
  /* Fractint reads no further than this, and files keep notes there. */
  for (const char *at = text; *at && count < FROND_PALETTE_SIZE; at = next_line (at), line++)
  {
    int levels = read_levels (at, colors[count]);
    count += levels >= 3;
    if (levels == 0 && !frond_error_cell_check_start (at, line, error))
      return NULL;
    if (levels != 0 && levels < 3 && count > 0)
    {
      frond_fail (error, FROND_ERROR_INVALID,
                  _ ("line %d: a color needs three whole numbers from 0 to 255"), line);
      return NULL;
    }
  }
  GPtrArray *entries = frond_entries_new_single (NULL, name);
  frond_entry_set_palette (entries->pdata[0], colors[0], count);
  return entries;
}

static gboolean
sniff_ugr (const char *text)
{
  g_autofree char *lower = g_ascii_strdown (text, (gssize) strnlen (text, 1 << 16));
  return strchr (lower, '{') && strstr (lower, "gradient:") && strstr (lower, "index");
}

typedef struct
{
  int index;
  guint32 color; /* red is its lowest byte */
} Stop;

static int
compare_stops (gconstpointer a, gconstpointer b)
{
  return ((const Stop *) a)->index - ((const Stop *) b)->index;
}

static void
blend_stops (FrondEntry *entry, GArray *list, int rotation)
{
  Stop *stops = (Stop *) list->data;
  const guint count = list->len;
  if (count == 0)
    return;
  int length = GRADIENT_LENGTH;
  for (guint i = 0; i < count; i++)
    length = MAX (length, stops[i].index + 1);
  for (guint i = 0; i < count; i++)
    stops[i].index = ((stops[i].index + rotation) % length + length) % length;
  g_array_sort (list, compare_stops);
  double colors[FROND_PALETTE_SIZE][3];
  for (guint i = 0, next = 0; i < FROND_PALETTE_SIZE; i++)
  {
    double at = (double) i * length / FROND_PALETTE_SIZE;
    while (next < count && stops[next].index <= at)
      next++;
    Stop low = stops[(next + count - 1) % count], high = stops[next % count];
    double from = low.index - (next == 0 ? length : 0),
           to = high.index + (next == count ? length : 0), share = (at - from) / (to - from);
    for (int c = 0; c < 3; c++)
      colors[i][c] = MIN (
          ((1 - share) * (low.color >> 8 * c & 255) + share * (high.color >> 8 * c & 255)) / 255,
          1);
  }
  frond_entry_set_palette (entry, colors[0], FROND_PALETTE_SIZE);
}

/* If @at begins with KEY=, returns what follows. */
static const char *
after_key (const char *at, const char *key)
{
  if (g_ascii_strncasecmp (at, key, strlen (key)) != 0)
    return NULL;
  at += strlen (key) + strspn (at + strlen (key), " \t");
  return *at == '=' ? at + 1 + strspn (at + 1, " \t") : NULL;
}

/* @body lies between the braces. Returns FALSE if it is no gradient at all, but a comment. */
static gboolean
read_gradient (const char *body, int line, FrondEntry *entry)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (Stop));
  gboolean inside = FALSE, found = FALSE;
  gint64 index = 0, rotation = 0;
  for (const char *at = body; *at && !entry->error;)
  {
    gsize length = *at == '"' ? strcspn (at + 1, "\"\n") + 1 : MAX (strcspn (at, SPACE "\""), 1);
    length += *at == '"' && at[length] == '"';
    line += *at == '\n';
    if (at[length - 1] == ':')
      found |= inside = g_ascii_strncasecmp (at, "gradient:", length) == 0;
    const char *place = after_key (at, "index"), *color = after_key (at, "color"),
               *turn = after_key (at, "rotation");
    const char *value = !inside ? NULL : place ? place : color ? color : turn;
    char *end = NULL;
    gint64 number = value ? g_ascii_strtoll (value, &end, 10) : 0;
    if (value
        && (end == value || !strchr (SPACE, *end)
            || (!color && (number < -MAX_INDEX || number > MAX_INDEX)) || stops->len > MAX_INDEX))
      frond_fail (&entry->error, FROND_ERROR_INVALID,
                  _ ("line %d: a gradient needs whole numbers, and indices up to %d"), line,
                  MAX_INDEX);
    else if (value && color)
      g_array_append_vals (stops, &(Stop) { (int) index, (guint32) number }, 1);
    else if (value)
      *(place ? &index : &rotation) = number;
    at += length;
  }
  if (found && !entry->error && stops->len == 0)
    frond_fail (&entry->error, FROND_ERROR_INVALID, _ ("line %d: the gradient has no colors"),
                line);
  if (found && !entry->error)
    blend_stops (entry, stops, (int) rotation);
  return found;
}

static GPtrArray *
read_ugr (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_entries_new ();
  FrondTally tally = { 0 };
  int line = 1;
  const char *counted = text;
  for (const char *at = text, *brace;
       (brace = strchr (at, '{')) && frond_tally_check (&tally, NULL);)
  {
    const char *start = brace, *end = brace + 1 + strcspn (brace + 1, "{}");
    while (start > at && strchr (SPACE, start[-1]))
      start--;
    while (start > at && start[-1] != '\n')
      start--;
    for (; counted < brace; counted++)
      line += *counted == '\n';
    g_autofree char *title = g_strstrip (g_strndup (start, (gsize) (brace - start)));
    g_autofree char *body = g_strndup (brace + 1, (gsize) (end - brace - 1));
    FrondEntry *entry = frond_entry_new (*title ? title : name);
    entry->is_palette = TRUE;
    gboolean found = read_gradient (body, line, entry);
    if (entry->scene && *end != '}')
    {
      g_clear_pointer (&entry->scene, frond_scene_free);
      frond_fail (&entry->error, FROND_ERROR_INVALID,
                  _ ("line %d: the entry is cut off: its closing } is missing"), line);
    }
    if (found)
      g_ptr_array_add (entries, entry);
    else
      frond_entry_free (entry);
    frond_tally_add (&tally, 0, found ? FROND_PALETTE_SIZE : 0);
    at = *end == '}' ? end + 1 : brace + 1;
  }
  if (!frond_tally_check (&tally, error))
    return NULL;
  if (entries->len == 0)
    frond_fail (error, FROND_ERROR_INVALID, _ ("it holds no gradient"));
  return entries->len ? g_steal_pointer (&entries) : NULL;
}

const FrondFormat frond_format_map = {
  .name = "map",
  .content = FROND_FORMAT_PALETTES,
  .extensions = { ".map" },
  .sniff = sniff_map,
  .read = read_map,
};

const FrondFormat frond_format_ugr = {
  .name = "ugr",
  .content = FROND_FORMAT_PALETTES,
  .extensions = { ".ugr", ".gradient" },
  .sniff = sniff_ugr,
  .read = read_ugr,
};
