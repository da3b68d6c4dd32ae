#include "formats/flame-layers.h"
#include "formats/flame-private.h"
#include "scene/map-names.h"

/* flam3's defaults. */
#define DEFAULT_SIDE 100
#define DEFAULT_SCALE 50

const FrondFlameAttribute frond_flame_attributes[] = {
  { "center", "view.center" },
  { "rotate", "view.rotation" },
  { "background", "background" },
  { "brightness", "tone.brightness" },
  { "gamma", "tone.gamma" },
  { "vibrancy", "tone.vibrancy" },
  { "highlight_power", "tone.highlight_power" },
  { "gamma_threshold", "tone.gamma_threshold" },
  { "estimator_radius", "tone.estimator_radius" },
  { "estimator_minimum", "tone.estimator_minimum" },
  { "estimator_curve", "tone.estimator_curve" },
  { "supersample", "tone.supersample" },
  { "oversample", "tone.supersample" },
  { "filter", "tone.filter" },
  { "filter_shape", "tone.filter_shape" },
  { "palette_mode", "palette_mode" },
  { "cam_perspective", "camera.perspective" },
  { "cam_persp", "camera.perspective" },
  { "cam_zpos", "camera.z" },
  { 0 },
};

/* flam3 3.1.1 has its filters' names out of step with its filters. These are the names under
 * which it really draws each of FrondFilter. */
static const FrondChoice filters[] = {
  { "gaussian" }, { "box" },     { "triangle" },  { "lanczos3" }, { "mitchell" },
  { "bspline" },  { "hermite" }, { "quadratic" }, { "blackman" }, { "catrom" },
  { "lanczos2" }, { "hanning" }, { "hamming" },   { 0 },
};

/* Fractorium's names are the true ones. */
static const FrondChoice true_filters[] = {
  { "gaussian" }, { "box" },      { "triangle" },  { "mitchell" }, { "catrom" },
  { "bspline" },  { "hermite" },  { "quadratic" }, { "hanning" },  { "hamming" },
  { "blackman" }, { "lanczos2" }, { "lanczos3" },  { 0 },
};

/* JWildfire means these as flam3 does, and has its own reading of the tone. */
static const char *const common_attributes[] = {
  "center", "rotate", "background", "cam_perspective", "cam_persp", "cam_zpos", NULL
};

const FrondChoice *
frond_flame_get_choices (const FrondField *field)
{
  return g_str_equal (field->key, "tone.filter_shape") ? filters : field->choices;
}

/* A flame while it is being read. */
typedef struct
{
  FrondEntry *entry;
  FrondScene *scene;
  int line;
  double palette_number, hue, solo;
  FrondScene *finals; /* holds those maps until the others are complete */
  gboolean keeps_z;
  FrondDialect dialect;
} Draft;

static gboolean
is_flame (const FrondTags *tags)
{
  return frond_tags_is (tags, "flame") || frond_tags_is (tags, "jwf-flame");
}

static gboolean
read_field (const FrondTags *tags, const FrondFlameAttribute *attribute, Draft *draft,
            GError **error)
{
  const FrondField *field = frond_field_find (frond_scene_fields, attribute->key);
  const char *text = frond_tags_get (tags, attribute->attribute);
  if (!text
      || (draft->dialect == FROND_DIALECT_JWILDFIRE
          && !g_strv_contains (common_attributes, attribute->attribute)))
    return TRUE;
  if (field->type == FROND_FIELD_CHOICE)
  {
    g_autoptr (GError) unknown = NULL;
    const FrondChoice *choices = frond_flame_get_choices (field);
    if (choices == filters && draft->dialect == FROND_DIALECT_FRACTORIUM)
      choices = true_filters;
    int choice = frond_choice_parse (choices, attribute->attribute,
                                     g_str_equal (text, "bell") ? "quadratic" : text, &unknown);
    *frond_field_int (field, draft->scene) = MAX (choice, 0);
    if (unknown)
      frond_flame_warn (draft->entry, g_strdup (unknown->message));
    return TRUE;
  }
  double *numbers = frond_field_numbers (field, draft->scene);
  if (!frond_tags_get_numbers (tags, attribute->attribute, numbers, frond_field_count (field),
                               error))
    return FALSE;
  /* A setting that is only extreme should not cost the whole flame. */
  for (guint i = 0; i < frond_field_count (field); i++)
    if (isfinite (numbers[i]) && (numbers[i] < field->min || numbers[i] > field->max))
    {
      numbers[i] = CLAMP (numbers[i], field->min, field->max);
      frond_flame_warn (draft->entry, g_strdup_printf (_ ("%s is out of range, and is taken as %g"),
                                                       attribute->attribute, numbers[i]));
    }
  return TRUE;
}

static gboolean
read_dialect (const FrondTags *tags, Draft *draft, GError **error)
{
  switch (draft->dialect)
  {
  case FROND_DIALECT_APOPHYSIS:
    return frond_flame_read_apophysis (tags, draft->scene, error);
  case FROND_DIALECT_FRACTORIUM:
    return frond_flame_read_fractorium (tags, draft->scene, error);
  case FROND_DIALECT_JWILDFIRE:
    return frond_flame_read_jwildfire (tags, draft->scene, error);
  default:
    return TRUE;
  }
}

static gboolean
read_header (const FrondTags *tags, Draft *draft, GError **error)
{
  FrondScene *scene = draft->scene;
  frond_scene_use_flame_tone (scene);
  scene->coloring = FROND_COLORING_PALETTE;
  scene->palette_mode = FROND_PALETTE_STEP;
  scene->view = (FrondView) { { 0, 0 }, 0, FROND_AUTO, 0, TRUE };
  memset (scene->background, 0, sizeof scene->background);
  for (const FrondFlameAttribute *attribute = frond_flame_attributes; attribute->key; attribute++)
    if (!read_field (tags, attribute, draft, error))
      return FALSE;

  double size[2] = { DEFAULT_SIDE, DEFAULT_SIDE }, scale = DEFAULT_SCALE, zoom = 0, lens = 1,
         quality = 1, yaw = 0, pitch = 0;
  const struct
  {
    const char *key;
    double *value;
  } numbers[] = { { "scale", &scale },
                  { "zoom", &zoom },
                  { "cam_zoom", &lens },
                  { "quality", &quality },
                  { "cam_yaw", &yaw },
                  { "cam_pitch", &pitch },
                  { "palette", &draft->palette_number },
                  { "soloxform", &draft->solo },
                  { "hue", &draft->hue } };
  for (gsize i = 0; i < G_N_ELEMENTS (numbers); i++)
    if (!frond_tags_get_numbers (tags, numbers[i].key, numbers[i].value, 1, error))
      return FALSE;
  if (!frond_tags_get_numbers (tags, "size", size, 2, error))
    return FALSE;
  scene->size = (FrondPoint) { trunc (size[0]), trunc (size[1]) };
  scene->view.width = scene->size.x / (scale * lens * exp2 (zoom));
  scene->quality =
      frond_tags_get (tags, "quality") ? CLAMP (quality * pow (4, zoom), 1e-3, 1e6) : FROND_AUTO;
  scene->camera.yaw = FROND_DEGREES (yaw);
  scene->camera.pitch = FROND_DEGREES (pitch);
  frond_flame_note_settings (tags, draft->entry);
  draft->keeps_z = frond_flame_keeps_z (tags, draft->dialect);
  return read_dialect (tags, draft, error)
         && frond_flame_read_space (tags, draft->dialect, scene, draft->entry, error);
}

/* The file has the columns; a FrondAffine has the rows. */
static gboolean
read_affine (const FrondTags *tags, const char *key, FrondAffine *affine, GError **error)
{
  double v[6] = { 1, 0, 0, 1, 0, 0 };
  gboolean valid = frond_tags_get_numbers (tags, key, v, 6, error);
  *affine = (FrondAffine) { v[0], v[2], v[1], v[3], v[4], v[5] };
  return valid;
}

static gboolean
read_map (const FrondTags *tags, FrondMap *map, Draft *draft, GError **error)
{
  double symmetry = 0;
  map->weight = 0;
  if (!frond_tags_get_numbers (tags, "symmetry", &symmetry, 1, error))
    return FALSE;
  map->color_speed = (1 - symmetry) / 2;
  g_autoptr (GArray) xaos = frond_tags_get_list (tags, "chaos", error);
  if (!xaos || !frond_tags_get_numbers (tags, "weight", &map->weight, 1, error)
      || !frond_tags_get_numbers (tags, "color", &map->color_index, 1, error)
      || !frond_tags_get_numbers (tags, "color_speed", &map->color_speed, 1, error)
      || !frond_tags_get_numbers (tags, "opacity", &map->opacity, 1, error)
      || !read_affine (tags, "coefs", &map->affine, error)
      || !read_affine (tags, "post", &map->post, error))
    return FALSE;
  for (guint i = MIN (xaos->len, FROND_MAX_MAPS); !map->final && i-- > 0;)
    frond_map_set_xaos (map, i, g_array_index (xaos, double, i));
  frond_flame_translate_opacity (draft->dialect, map);
  if (g_strcmp0 (frond_tags_get (tags, "plotmode"), "off") == 0)
    map->opacity = 0;
  if (!map->final && draft->solo == draft->scene->n_maps - 1)
  {
    map->solo = TRUE;
    map->opacity = 1;
  }
  map->muted = map->final && g_strcmp0 (frond_tags_get (tags, "enabled"), "0") == 0;
  const char *name = frond_tags_get (tags, "name");
  if (name && !frond_map_set_name (map, name))
    frond_flame_warn (draft->entry, g_strdup_printf (_ ("a map's name may have at most %d bytes"),
                                                     FROND_MAP_NAME_SIZE - 1));
  const guint n_warnings = draft->entry->warnings->len;
  frond_flame_note_settings (tags, draft->entry);
  map->keeps_z = draft->keeps_z;
  const gboolean valid =
      frond_flame_read_map_space (tags, draft->dialect, map, error)
      && frond_flame_read_terms (tags, draft->dialect, frond_scene_has_camera (draft->scene), map,
                                 draft->entry, error)
      && frond_flame_read_field (tags, map, draft->entry, error);
  /* What a map lacks changes nothing if the map is never applied. */
  if (map->muted || (!map->final && map->weight == 0))
    g_ptr_array_set_size (draft->entry->warnings, (int) n_warnings);
  return valid;
}

static gboolean
read_symmetry (const FrondTags *tags, FrondScene *scene, GError **error)
{
  double order = 1;
  if (!frond_tags_get_numbers (tags, "kind", &order, 1, error))
    return FALSE;
  if (!(fabs (order) <= 100))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("line %d: a symmetry may be at most 100-fold"), tags->line);
  frond_scene_add_symmetry (scene, (int) scene->symmetry);
  scene->symmetry = trunc (order);
  return TRUE;
}

static gboolean
read_child (const FrondTags *tags, Draft *draft, GError **error)
{
  FrondScene *scene = draft->scene;
  gboolean final = frond_tags_is (tags, "finalxform");
  if (scene->n_maps > FROND_MAX_MAPS)
    return TRUE;
  if (frond_tags_is (tags, "xform"))
  {
    FrondMap *map = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
    map->color_index = (scene->n_maps - 1) % 2;
    return read_map (tags, map, draft, error);
  }
  else if (final && draft->finals->n_maps <= FROND_MAX_FINALS)
  {
    FrondMap *map = frond_scene_add_map (draft->finals, FROND_AFFINE_IDENTITY);
    map->final = TRUE;
    return read_map (tags, map, draft, error);
  }
  else if (frond_tags_is (tags, "palette") || frond_tags_is (tags, "colors")
           || frond_tags_is (tags, "color"))
    return frond_flame_read_palette (tags, &scene->palette, error);
  else if (frond_tags_is (tags, "symmetry"))
    return read_symmetry (tags, scene, error);
  else if (frond_tags_is (tags, "bgxform"))
    frond_flame_warn (draft->entry,
                      g_strdup (_ ("Frond lacks background transforms, so they are ignored")));
  else if (frond_tags_is (tags, "motion"))
    frond_flame_warn (draft->entry,
                      g_strdup (_ ("Frond lacks motion elements, so they are ignored")));
  return TRUE;
}

static void
finish_palette (Draft *draft, GHashTable **palettes)
{
  FrondPalette *palette = &draft->scene->palette;
  const guint n_mended = frond_flame_mend_palette (palette);
  const gboolean numbered = draft->palette_number >= 0 && draft->palette_number < G_MAXINT;
  char *warning = NULL;
  if (n_mended > 0)
    warning = g_strdup_printf (_ ("colors of the palette are missing or unreadable (%u of %u), so "
                                  "they are filled in from their neighbors"),
                               n_mended, palette->n_colors);
  else if (!palette->n_colors && !numbered)
    warning = g_strdup (_ ("the flame has no palette, so one of Frond's is used"));
  else if (!palette->n_colors
           && !frond_flame_find_palette (palettes, (int) draft->palette_number, draft->hue,
                                         palette))
    warning = g_strdup_printf (
        _ ("palette %d of flam3's table is not installed, so one of Frond's is used"),
        (int) draft->palette_number);
  if (warning)
    frond_entry_warn_of_palette (draft->entry, warning);
}

static void
finish (Draft *draft, GHashTable **palettes)
{
  FrondScene *scene = draft->scene;
  /* The final transforms go last, where they do not shift the others' xaos. */
  for (guint i = 0; i < draft->finals->n_maps; i++)
    frond_scene_append_map (scene, &draft->finals->maps[i]);
  for (guint i = 0; i < scene->n_maps; i++)
    scene->maps[i].n_xaos = MIN (scene->maps[i].n_xaos, scene->n_maps - draft->finals->n_maps);
  finish_palette (draft, palettes);
  if (frond_scene_validate (scene, &draft->entry->error))
    draft->entry->scene = frond_scene_copy (scene);
  else
    g_prefix_error (&draft->entry->error, _ ("line %d: "), draft->line);
}

/* Reads from the present <flame> to its end. Returns whether it stopped at the next one instead. */
static gboolean
read_flame (FrondTags *tags, FrondEntry *entry, GHashTable **palettes, FrondTally *tally)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  frond_scene_set_name (scene, entry->name);
  Draft draft = { entry,      scene,
                  tags->line, .palette_number = -1,
                  .solo = -1, .dialect = frond_flame_find_dialect (tags) };
  g_autoptr (FrondScene) finals = draft.finals = frond_scene_new ();
  read_header (tags, &draft, &entry->error);
  gboolean closed = tags->is_empty, next = FALSE;
  while (!closed && !next && frond_tags_next (tags))
  {
    closed = is_flame (tags) && tags->closes;
    next = is_flame (tags) && !tags->closes;
    if (!tags->closes && !entry->error)
      read_child (tags, &draft, &entry->error);
  }
  if (!entry->error && !closed)
    frond_fail (&entry->error, FROND_ERROR_INVALID,
                _ ("line %d: the flame is cut off: its </flame> is missing"), draft.line);
  if (!entry->error)
    finish (&draft, palettes);
  frond_tally_add (tally, frond_scene_count_terms (scene), scene->palette.n_colors);
  return next;
}

GPtrArray *
frond_flame_read (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_entries_new ();
  g_autoptr (GHashTable) palettes = NULL;
  g_auto (FrondTags) tags = frond_tags_begin (text);
  gboolean at_flame = FALSE;
  FrondTally tally = { 0 };
  while (frond_tally_check (&tally, NULL) && (at_flame || frond_tags_next (&tags)))
  {
    if (!is_flame (&tags) || tags.closes)
      continue;
    const char *own = frond_tags_get (&tags, "name");
    g_autofree char *title = g_strstrip (g_strdup (own ? own : ""));
    FrondEntry *entry = frond_entry_new (*title ? title : name);
    g_ptr_array_add (entries, entry);
    if (frond_flame_find_dialect (&tags) == FROND_DIALECT_JWILDFIRE)
    {
      at_flame = frond_flame_read_layers (read_flame, &tags, entry, &palettes, &tally);
      if (entry->scene)
        frond_flame_dim_by_losses (entry->scene, &tally);
    }
    else
      at_flame = read_flame (&tags, entry, &palettes, &tally);
  }
  if (!frond_tally_check (&tally, error))
    return NULL;
  if (tags.too_large)
    frond_fail (error, FROND_ERROR_INVALID,
                _ ("line %d: a tag has more than %d attributes, or a value of more than %d bytes"),
                tags.line, FROND_MAX_ATTRIBUTES, FROND_MAX_VALUE);
  else if (entries->len == 0)
    frond_fail (error, FROND_ERROR_INVALID, _ ("it holds no <flame>, or is cut off in the first"));
  else
    return g_steal_pointer (&entries);
  return NULL;
}
