/* Designs of GIMP's own IFS Fractal plug-in, from its files and its parasite. */
#include "formats/format.h"
#include "formats/text.h"

#define SPACE " \t\n\f"
#define DEFAULT_SIDE 1024

typedef struct
{
  double unused, aspect, center_x, center_y;
} Header;

typedef struct
{
  double x, y, theta, scale, asym, shear, flip, hue_scale, value_scale, simple, prob;
  double columns[4][3], target[3]; /* the images of red, green, blue and black */
} Element;

typedef struct
{
  const char *word;
  gsize offset;
  int count;
} Key;

static const Key header_keys[] = {
  { "iterations", 0, 1 },
  { "max_memory", 0, 1 },
  { "subdivide", 0, 1 },
  { "radius", 0, 1 },
  { "aspect_ratio", offsetof (Header, aspect), 1 },
  { "center_x", offsetof (Header, center_x), 1 },
  { "center_y", offsetof (Header, center_y), 1 },
  { 0 },
};

#define AT(member) offsetof (Element, member)
static const Key element_keys[] = {
  { "x", AT (x), 1 },
  { "y", AT (y), 1 },
  { "theta", AT (theta), 1 },
  { "scale", AT (scale), 1 },
  { "asym", AT (asym), 1 },
  { "shear", AT (shear), 1 },
  { "flip", AT (flip), 1 },
  { "hue_scale", AT (hue_scale), 1 },
  { "value_scale", AT (value_scale), 1 },
  { "simple_color", AT (simple), 1 },
  { "prob", AT (prob), 1 },
  { "red_color", AT (columns[0]), 3 },
  { "green_color", AT (columns[1]), 3 },
  { "blue_color", AT (columns[2]), 3 },
  { "black_color", AT (columns[3]), 3 },
  { "target_color", AT (target), 3 },
  { 0 },
};

typedef struct
{
  const char *at;
  int line;
  char word[64]; /* the last token, and empty at the end */
} Scanner;

static void
skip_to (Scanner *scanner, const char *end)
{
  for (; scanner->at != end && *scanner->at; scanner->at++)
    scanner->line += *scanner->at == '\n';
}

static const char *
scan (Scanner *scanner)
{
  for (const char *before = NULL; before != scanner->at;)
  {
    before = scanner->at;
    const char *end = strncmp (before, "/*", 2) == 0 ? strstr (before + 2, "*/") : before;
    skip_to (scanner,
             end != before
                 ? (end ? end + 2 : NULL)
                 : before + (*before == '#' ? strcspn (before, "\n") : strspn (before, SPACE)));
  }
  gsize length =
      *scanner->at && strchr ("{},", *scanner->at) ? 1 : strcspn (scanner->at, SPACE "{},#");
  g_snprintf (scanner->word, sizeof scanner->word, length < sizeof scanner->word ? "%.*s" : "%.*s…",
              (int) (length < sizeof scanner->word ? length : 20), scanner->at);
  scanner->at += length;
  return scanner->word;
}

static gboolean
refuse (const Scanner *scanner, GError **error)
{
  g_autofree char *shown = frond_printable (scanner->word);
  return *shown ? frond_fail (error, FROND_ERROR_INVALID,
                              _ ("line %d: \"%s\" does not belong here in an IFS Fractal design"),
                              scanner->line, shown)
                : frond_fail (error, FROND_ERROR_INVALID, _ ("line %d: the design is cut off"),
                              scanner->line);
}

static gboolean
read_number (Scanner *scanner, gboolean alone, double *value)
{
  g_autofree char *whole = g_strdup (scan (scanner));
  if (!alone || scanner->at[0] != ',' || !g_ascii_isdigit (scanner->at[1]))
    return frond_text_parse_number (whole, value);
  scanner->at++;
  g_autofree char *dotted = g_strconcat (whole, ".", scan (scanner), NULL);
  return frond_text_parse_number (dotted, value);
}

static const Key *
find_key (const Key *keys, const char *word)
{
  while (keys->word && g_ascii_strcasecmp (keys->word, word) != 0)
    keys++;
  return keys->word ? keys : NULL;
}

/* Reads the value of the key that was scanned last. */
static gboolean
read_value (Scanner *scanner, const Key *keys, gpointer owner)
{
  const Key *key = find_key (keys, scanner->word);
  if (!key)
    return FALSE;
  double *values = G_STRUCT_MEMBER_P (owner, key->offset);
  if (key->count == 1)
    return read_number (scanner, TRUE, values);
  for (int c = 0; c < 3; c++)
    if (*scan (scanner) != (c ? ',' : '{') || !read_number (scanner, FALSE, &values[c]))
      return FALSE;
  return *scan (scanner) == '}';
}

static gboolean
read_element (Scanner *scanner, GArray *elements)
{
  Element element = { .scale = 0.5,
                      .asym = 1,
                      .hue_scale = 0.5,
                      .value_scale = 0.5,
                      .simple = 1,
                      .prob = 1,
                      .columns = { { 0.5, 0, 0 }, { 0, 0.5, 0 }, { 0, 0, 0.5 } } };
  if (*scan (scanner) != '{')
    return FALSE;
  while (*scan (scanner) != '}')
    if (!read_value (scanner, element_keys, &element))
      return FALSE;
  g_array_append_val (elements, element);
  return TRUE;
}

static void
set_colors (FrondMap *map, const Element *element)
{
  const double *t = element->target, h = element->hue_scale, v = element->value_scale,
               m = t[0] * t[0] + t[1] * t[1] + t[2] * t[2];
  double rows[12], plain[12];
  for (int i = 0; i < 12; i++)
  {
    int row = i / 4, column = i % 4;
    rows[i] = element->simple == 0
                  ? element->columns[column][row] - (column < 3 ? element->columns[3][row] : 0)
              : column == 3 ? (1 - v) * t[row]
                            : h * (row == column) + (m > 0 ? t[row] * (v - h) / m : 0);
  }
  map->color_speed =
      CLAMP (1 - (element->simple != 0 ? h : (rows[0] + rows[5] + rows[10]) / 3), 0, 1);
  for (int c = 0; c < 3; c++)
    map->color[c] = fmin (
        fmax (element->simple != 0 ? t[c] : rows[4 * c + 3] / MAX (map->color_speed, 1e-9), 0), 1);
  /* Most designs only blend toward a colour, which needs no matrix. */
  frond_map_get_color_rows (map, plain);
  for (int i = 0; i < 12; i++)
    if (!(fabs (rows[i] - plain[i]) < 1e-5))
      memcpy (map->color_matrix, rows, sizeof rows);
}

static FrondScene *
build_scene (const Header *header, const GArray *elements)
{
  FrondScene *scene = frond_scene_new ();
  const FrondAffine upright = { 1, 0, 0, -1, 0, header->aspect };
  double brightest = 0;
  for (guint i = 0; i < elements->len; i++)
  {
    const Element *e = &g_array_index (elements, Element, i);
    FrondAffine distort = { e->asym, e->shear, 0, e->asym != 0 ? 1 / e->asym : 0, 0, 0 };
    FrondAffine place =
        frond_affine_place ((FrondPoint) { e->x, e->y }, e->flip != 0 ? -e->scale : e->scale,
                            e->scale, -FROND_DEGREES (e->theta));
    FrondAffine m =
        frond_affine_compose (frond_affine_compose (place, distort),
                              frond_affine_shift (-header->center_x, -header->center_y));
    FrondMap *map = frond_scene_add_map (scene, frond_affine_in_frame (m, upright));
    map->weight = e->prob == 1 ? FROND_AUTO : e->prob * frond_map_get_area_weight (map);
    set_colors (map, e);
    brightest = MAX (brightest, MAX (MAX (map->color[0], map->color[1]), map->color[2]));
  }
  scene->mode = FROND_MODE_ATTRACTOR;
  scene->coloring = FROND_COLORING_BLEND;
  scene->view = (FrondView) { { 0.5, header->aspect / 2 }, 1, FROND_AUTO };
  scene->size = (FrondPoint) { ceil (DEFAULT_SIDE / MAX (header->aspect, 1)),
                               ceil (DEFAULT_SIDE * MIN (header->aspect, 1)) };
  /* A new design is black. */
  for (int c = 0; brightest < 0.25 && c < 3; c++)
    scene->background[c] = 1;
  return scene;
}

static gboolean
places_design (const char *at)
{
  at += strspn (at, SPACE);
  g_autofree char *line = g_strndup (at, strcspn (at, "\n#{<"));
  return strstr (line, "aspect_ratio") || strstr (line, "center_x") || strstr (line, "center_y");
}

/* Where the design begins: at the first line whose first word is one of its own, or that places
 * the design, and so must not pass for a title. */
static Scanner
find_start (const char *text)
{
  Scanner scanner = { text, 1 };
  for (int lines = 0; *scanner.at && lines < 20; lines++)
  {
    Scanner start = scanner;
    gboolean element = g_ascii_strcasecmp (scan (&scanner), "element") == 0,
             key = find_key (header_keys, scanner.word) != NULL;
    Scanner ahead = scanner;
    double value = 0;
    if ((key && read_number (&ahead, TRUE, &value)) || places_design (start.at)
        || (element && *scan (&ahead) == '{' && find_key (element_keys, scan (&ahead))))
      return start;
    skip_to (&scanner, strchr (scanner.at, '\n'));
  }
  return (Scanner) { NULL };
}

static gboolean
sniff (const char *text)
{
  return find_start (text).at != NULL;
}

static GPtrArray *
read_entries (const char *text, const char *name, GError **error)
{
  Scanner scanner = find_start (text);
  Header header = { 0, 1, 0.5, 0.5 };
  g_autoptr (GArray) elements = g_array_new (FALSE, FALSE, sizeof (Element));
  while (scanner.at && *scan (&scanner) && elements->len <= FROND_MAX_MAPS)
    if (!(g_ascii_strcasecmp (scanner.word, "element") == 0
              ? read_element (&scanner, elements)
              : read_value (&scanner, header_keys, &header)))
    {
      refuse (&scanner, error);
      return NULL;
    }
  g_autoptr (FrondScene) scene = build_scene (&header, elements);
  frond_scene_set_name (scene, name);
  return frond_scene_validate (scene, error)
             ? frond_entries_new_single (g_steal_pointer (&scene), name)
             : NULL;
}

const FrondFormat frond_format_ifscompose = {
  .name = "ifscompose",
  .sniff = sniff,
  .read = read_entries,
};
