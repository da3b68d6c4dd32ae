/* The files that GIMP's own Flame plug-in saves.
 * A record is a list of keywords, each followed by its numbers, and ends with a semicolon. */
#include "formats/format.h"
#include "formats/text.h"
#include "scene/variation-kinds.h"

#define SPACE " \t\n\f"
#define N_XFORMS 6
#define N_VARIATIONS 29

/* In the plug-in's order, which is not flam3's. */
static const int variations[N_VARIATIONS] = {
  FROND_KIND (linear),        FROND_KIND (sinusoidal),
  FROND_KIND (spherical),     FROND_KIND (swirl),
  FROND_KIND (horseshoe),     FROND_KIND (polar),
  FROND_KIND (bent),          FROND_KIND (handkerchief),
  FROND_KIND (heart),         FROND_KIND (gimp_disc),
  FROND_KIND (gimp_spiral),   FROND_KIND (hyperbolic),
  FROND_KIND (diamond),       FROND_KIND (ex),
  FROND_KIND (gimp_julia),    FROND_KIND (waves),
  FROND_KIND (fisheye),       FROND_KIND (popcorn),
  FROND_KIND (exponential),   FROND_KIND (power),
  FROND_KIND (cosine),        FROND_KIND (rings),
  FROND_KIND (fan),           FROND_KIND (eyefish),
  FROND_KIND (bubble),        FROND_KIND (cylinder),
  FROND_KIND (noise),         FROND_KIND (blur),
  FROND_KIND (gaussian_blur),
};

typedef struct
{
  double density, color, weights[N_VARIATIONS], coefs[6];
  double stated_density; /* before coefs reset it, or 0 */
} Xform;

typedef struct
{
  double size[2], center[2], scale, zoom, oversample, filter, quality, brightness, contrast, gamma;
  double xform; /* which one the next keywords belong to */
  double unused[4];
  Xform xforms[N_XFORMS];
} Record;

typedef struct
{
  const char *word;
  gsize offset;
  int least, most; /* numbers */
  gboolean of_xform;
} Key;

#define AT(member) offsetof (Record, member)
static const Key keys[] = {
  { "image_size", AT (size), 2, 2 },
  { "center", AT (center), 2, 2 },
  { "pixels_per_unit", AT (scale), 1, 1 },
  { "zoom", AT (zoom), 1, 1 },
  { "spatial_oversample", AT (oversample), 1, 1 },
  { "spatial_filter_radius", AT (filter), 1, 1 },
  { "sample_density", AT (quality), 1, 1 },
  { "brightness", AT (brightness), 1, 1 },
  { "contrast", AT (contrast), 1, 1 },
  { "gamma", AT (gamma), 1, 1 },
  { "xform", AT (xform), 1, 1 },
  { "density", offsetof (Xform, density), 1, 1, TRUE },
  { "color", offsetof (Xform, color), 1, 1, TRUE },
  { "var", offsetof (Xform, weights), 1, N_VARIATIONS, TRUE },
  { "coefs", offsetof (Xform, coefs), 6, 6, TRUE },
  /* The plug-in takes its colours from its dialog, whatever cmap says. The others are for
   * animation, or cancel out of the picture. */
  { "cmap", AT (unused), 1, 1 },
  { "cmap_inter", AT (unused), 1, 1 },
  { "time", AT (unused), 1, 1 },
  { "pulse", AT (unused), 1, 4 },
  { "wiggle", AT (unused), 1, 4 },
  { "nbatches", AT (unused), 1, 1 },
  { "white_level", AT (unused), 1, 1 },
};

typedef struct
{
  const char *at;
  gsize length; /* of the word there, and 0 at the end of the text */
  int line;
} Word;

/* The word after @word, past any comments. */
static Word
next_word (Word word)
{
  const char *at = word.at + word.length;
  for (; *at && strchr (SPACE "#", *at); at += *at == '#' ? strcspn (at, "\n") : 1)
    word.line += *at == '\n';
  return (Word) { at, *at == ';' ? 1 : strcspn (at, SPACE ";#"), word.line };
}

static const Key *
find_key (Word word)
{
  for (gsize i = 0; g_ascii_isalpha (*word.at) && i < G_N_ELEMENTS (keys); i++)
    if (strlen (keys[i].word) == word.length
        && g_ascii_strncasecmp (keys[i].word, word.at, word.length) == 0)
      return &keys[i];
  return NULL;
}

/* The plug-in writes numbers in the user's locale. */
static gboolean
parse_number (Word word, double *value)
{
  return frond_text_parse_local_number (word.at, word.length, value);
}

/* The first keyword with a number, from @word on. Those that are everyday words too must begin a
 * line, or stand at @word. */
static Word
find_record (Word word)
{
  double value = 0;
  for (int last_line = 0; word.length > 0; last_line = word.line, word = next_word (word))
  {
    const Key *key = find_key (word);
    if (key && (word.line > last_line || strchr (key->word, '_'))
        && parse_number (next_word (word), &value))
      break;
  }
  return word;
}

static gboolean
sniff (const char *text)
{
  /* Prose can begin with "time 3" too, but does not go on to these. */
  Word word = find_record (next_word ((Word) { text, 0, 1 }));
  for (double value = 0; word.length > 0; word = next_word (word))
  {
    const Key *key = find_key (word);
    if (key && (g_str_equal (key->word, "coefs") || g_str_equal (key->word, "pixels_per_unit"))
        && parse_number (next_word (word), &value))
      return TRUE;
  }
  return FALSE;
}

/* What a new dialog has. */
static Record
default_record (void)
{
  Record record = { .size = { 256, 256 },
                    .scale = 100,
                    .oversample = 2,
                    .filter = 0.75,
                    .quality = 5,
                    .brightness = 1,
                    .contrast = 1,
                    .gamma = 2 };
  for (int i = 0; i < N_XFORMS; i++)
    record.xforms[i] = (Xform) { .color = i == 0, .weights = { 1 }, .coefs = { 1, 0, 0, 1, 0, 0 } };
  return record;
}

static gboolean
refuse (Word word, GError **error)
{
  g_autofree char *text = g_strndup (word.at, word.length);
  g_autofree char *shown = frond_printable (text);
  if (word.length == 0)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("line %d: the flame is cut off: its closing ; is missing"), word.line);
  return frond_fail (error, FROND_ERROR_INVALID,
                     _ ("line %d: \"%s\" does not belong here in a file of GIMP's Flame"),
                     word.line, shown);
}

/* Reads the keyword at @word and its numbers, and moves past them. */
static gboolean
read_setting (Word *word, Record *record, GError **error)
{
  const Key *key = find_key (*word);
  if (!key)
    return refuse (*word, error);
  Xform *xform = &record->xforms[(int) record->xform];
  double *values = G_STRUCT_MEMBER_P (key->of_xform ? (gpointer) xform : record, key->offset);
  const int line = word->line;
  guint count = 0;
  for (*word = next_word (*word); (int) count < key->most && parse_number (*word, &values[count]);
       *word = next_word (*word))
    if (!isfinite (values[count++]))
      return refuse (*word, error);

  if ((int) count < key->least && !find_key (*word) && *word->at != ';')
    return refuse (*word, error);
  if ((int) count < key->least)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: %s has %u numbers, but needs %u"),
                       line, key->word, count, (guint) key->least);
  if (record->xform < 0 || record->xform >= N_XFORMS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: xform must be from 0 to %d"), line,
                       N_XFORMS - 1);
  /* The plug-in does this too, although it writes the density first. */
  if (values == xform->coefs)
  {
    xform->stated_density = xform->density;
    xform->density = 1;
  }
  return TRUE;
}

static gboolean
add_map (FrondScene *scene, const Xform *xform, GError **error)
{
  const double *v = xform->coefs;
  FrondMap *map = frond_scene_add_map (scene, (FrondAffine) { v[0], v[2], v[1], v[3], v[4], v[5] });
  map->weight = xform->density;
  map->color_index = xform->color;
  map->color_speed = 0.5;
  map->n_terms = 0;
  double total = 0;
  for (int i = 0; i < N_VARIATIONS; i++)
    total += xform->weights[i];
  if (total == 0)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the variations of map %u add up to 0"),
                       scene->n_maps);
  /* A negative share counts in the total, but is not drawn. */
  for (int i = 0; i < N_VARIATIONS; i++)
    if (xform->weights[i] / total > 0)
      frond_map_ensure_term (map, variations[i])->weight = xform->weights[i] / total;
  return TRUE;
}

/* The plug-in's Gaussian is five radii wide, cut to a whole number of bins that is centred on a
 * pixel. Returns the radius that this leaves, in pixels. */
static double
find_filter_radius (double radius, double oversample)
{
  double bins = floor (5 * oversample * radius);
  bins += fmod (bins + oversample, 2);
  return bins / (5 * oversample);
}

static void
set_picture (FrondEntry *entry, FrondScene *scene, const Record *record)
{
  scene->size = (FrondPoint) { trunc (record->size[0]), trunc (record->size[1]) };
  scene->view = (FrondView) { .center = { record->center[0], record->center[1] },
                              .width = scene->size.x / (record->scale * exp2 (record->zoom)),
                              .height = FROND_AUTO,
                              .flip = TRUE };
  scene->quality = CLAMP (record->quality * pow (4, record->zoom), 1e-3, 1e6);

  /* flam3's tone grew out of this one, which has gamma on each channel and nothing more. */
  frond_scene_use_flame_tone (scene);
  FrondTone *tone = &scene->tone;
  tone->brightness = record->brightness;
  tone->gamma = record->gamma;
  tone->vibrancy = tone->gamma_threshold = tone->estimator_radius = 0;
  tone->supersample = CLAMP (trunc (record->oversample), 1, 8);
  tone->filter = find_filter_radius (record->filter, tone->supersample);
  if (record->contrast != 1)
    frond_warn (entry->warnings, _ ("Frond lacks the setting %s, so it is ignored"), "contrast");

  double grays[FROND_PALETTE_SIZE][3];
  for (int i = 0; i < FROND_PALETTE_SIZE; i++)
    grays[i][0] = grays[i][1] = grays[i][2] = i / (FROND_PALETTE_SIZE - 1.0);
  scene->coloring = FROND_COLORING_PALETTE;
  scene->palette_mode = FROND_PALETTE_STEP;
  frond_palette_set_colors (&scene->palette, grays[0], FROND_PALETTE_SIZE);
  frond_entry_warn_of_palette (
      entry, g_strdup (_ ("GIMP's Flame does not save its colors, zoom or contrast; the palette is "
                          "GIMP's default gradient, from black to white")));
}

static gboolean
has_lost_densities (const Record *record)
{
  double least = INFINITY, most = 0;
  for (const Xform *xform = record->xforms; xform < record->xforms + N_XFORMS; xform++)
    if (xform->stated_density > 0)
    {
      least = MIN (least, xform->stated_density);
      most = MAX (most, xform->stated_density);
    }
  return most > least;
}

static void
build_scene (FrondEntry *entry, const Record *record, int line)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  frond_scene_set_name (scene, entry->name);
  set_picture (entry, scene, record);
  if (has_lost_densities (record))
    frond_warn (
        entry->warnings, "%s",
        _ ("the maps' densities are ignored, as they are when GIMP's Flame opens the file"));
  for (int i = 0; i < N_XFORMS && !entry->error; i++)
    if (record->xforms[i].density != 0)
      add_map (scene, &record->xforms[i], &entry->error);
  if (!entry->error && frond_scene_validate (scene, &entry->error))
    entry->scene = g_steal_pointer (&scene);
  else
    g_prefix_error (&entry->error, _ ("line %d: "), line);
}

/* Returns the word after the record that begins at @word. */
static Word
read_record (Word word, FrondEntry *entry)
{
  Record record = default_record ();
  const int line = word.line;
  while (*word.at != ';' && !entry->error)
    read_setting (&word, &record, &entry->error);
  if (!entry->error)
    build_scene (entry, &record, line);
  while (word.length > 0 && *word.at != ';')
    word = next_word (word);
  return next_word (word);
}

static GPtrArray *
read_entries (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_entries_new ();
  FrondTally tally = { 0 };
  for (Word word = find_record (next_word ((Word) { text, 0, 1 })); word.length > 0;)
  {
    g_autofree char *title =
        entries->len ? g_strdup_printf ("%s %u", name, entries->len + 1) : g_strdup (name);
    FrondEntry *entry = frond_entry_new (title);
    g_ptr_array_add (entries, entry);
    word = find_record (read_record (word, entry));
    frond_tally_add (&tally, N_XFORMS, FROND_PALETTE_SIZE);
    if (!frond_tally_check (&tally, error))
      return NULL;
  }
  if (entries->len == 0)
    frond_fail (error, FROND_ERROR_INVALID, _ ("it holds no flame"));
  return entries->len ? g_steal_pointer (&entries) : NULL;
}

const FrondFormat frond_format_gimp_flame = {
  .name = "gimp-flame",
  .sniff = sniff,
  .read = read_entries,
};
