#include "formats/flame-private.h"
#include "formats/text.h"
#include "plan/background.h"
#include "plan/plan.h"
#include "scene/motion.h"

#define DEFAULT_SIDE 1024

static void
append_numbers (GString *text, const char *key, const double *values, guint count)
{
  g_string_append_printf (text, " %s=\"", key);
  frond_text_append_numbers (text, values, count, " ");
  g_string_append_c (text, '"');
}

static void
append_number (GString *text, const char *key, double value)
{
  append_numbers (text, key, &value, 1);
}

static void
append_affine (GString *text, const char *key, FrondAffine m)
{
  append_numbers (text, key, (const double[]) { m.a, m.c, m.b, m.d, m.e, m.f }, 6);
}

/* @term as flam3's own variation that does the same in the plane, unless the map has that too. */
static FrondTerm
find_equivalent (const FrondMap *map, FrondTerm term, gboolean is_3d)
{
  const FrondVariation *same = frond_variations[term.kind].same_as;
  if (same && !is_3d && term.form == FROND_FORM_OWN
      && !frond_map_find_term (map, (int) (same - frond_variations)))
    term.kind = (int) (same - frond_variations);
  return term;
}

static void
note_term (const FrondTerm *term, const char *name, gboolean is_repeated, FrondEntry *losses)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  const char *format = NULL;
  if (variation->origin == FROND_ORIGIN_GIMP)
    format = _ ("only Frond and GIMP's Flame have the variation %s");
  else if (variation->is_variant || strchr (name, ':') || term->form == FROND_FORM_AMID)
    format = _ ("only Frond knows the variation %s by that name");
  else if (variation->origin == FROND_ORIGIN_JWILDFIRE)
    format = _ ("flam3 lacks the variation %s; JWildfire has it");
  else if (variation->origin == FROND_ORIGIN_APOPHYSIS)
    format = _ ("flam3 lacks the variation %s; Apophysis and Fractorium have it");
  else if (variation->origin == FROND_ORIGIN_FRACTORIUM || term->form != FROND_FORM_OWN)
    format = _ ("flam3 lacks the variation %s; Fractorium has it");
  if (format)
    frond_flame_warn (losses, g_strdup_printf (format, name));
  if (is_repeated)
    frond_flame_warn (losses, g_strdup_printf (_ ("only JWildfire reads %s twice in a map"), name));
  if (term->combining != FROND_COMBINING_OWN)
    frond_flame_warn (losses, g_strdup_printf (_ ("a flame file cannot hold %s"), "combine"));
}

static void
append_terms (GString *text, const FrondMap *map, gboolean is_3d, FrondEntry *losses)
{
  for (guint i = 0; i < map->n_terms; i++)
  {
    const FrondTerm term = find_equivalent (map, map->terms[i], is_3d);
    const FrondVariation *variation = &frond_variations[term.kind];
    /* This does nothing in the plane. One in the sum is kept, since it may be the map's only term.
     */
    if (!is_3d && variation->only_z && variation->stage != FROND_VARIATION_SUM)
      continue;
    const guint rank = frond_map_get_rank (map, &map->terms[i]);
    g_autofree char *name = frond_term_get_name (&term);
    note_term (&term, name, rank > 0, losses);
    g_autofree char *own_key = rank > 0 ? g_strdup_printf ("%s#%u#", name, rank) : g_strdup (name);
    append_number (text, own_key, term.weight);
    for (int k = 0; variation->parameters[k].name; k++)
    {
      g_autofree char *key = g_strconcat (own_key, "_", variation->parameters[k].name, NULL);
      append_number (text, key, term.parameters[k]);
    }
  }
}

/* Whether z may have an effect, by way of any variation. */
static gboolean
may_be_3d (const FrondScene *scene)
{
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    for (guint i = 0; i < map->n_terms; i++)
      if (!frond_variation_is_classic (map->terms[i].kind))
        return TRUE;
  return frond_scene_is_3d (scene);
}

static void
append_map (GString *text, const FrondScene *scene, const FrondMap *map, FrondEntry *losses)
{
  g_string_append (text, map->final ? "  <finalxform" : "  <xform");
  if (!map->final)
    append_number (text, "weight", frond_map_get_weight (map));
  append_number (text, "color", map->color_index);
  /* Apophysis reads only the older attribute, and flam3 lets the later one win. */
  append_number (text, "symmetry", 1 - 2 * map->color_speed);
  append_number (text, "color_speed", map->color_speed);
  append_number (text, "opacity", map->opacity);
  append_terms (text, map, may_be_3d (scene), losses);
  append_affine (text, "coefs", map->affine);
  if (!frond_affine_is_identity (map->post))
    append_affine (text, "post", map->post);
  if (frond_map_has_xaos (map) && !map->final)
    append_numbers (text, "chaos", map->xaos, MIN (map->n_xaos, scene->n_maps));
  if (*map->name)
  {
    g_autofree char *escaped = g_markup_escape_text (map->name, -1);
    g_string_append_printf (text, " name=\"%s\"", escaped);
  }
  g_string_append (text, "/>\n");
  if (frond_map_uses_z (map))
    frond_flame_warn (
        losses, g_strdup_printf (_ ("a flame file cannot hold %s"), "maps.z_row, maps.from_z"));
  if (map->color_share != 1)
    frond_flame_warn (losses,
                      g_strdup_printf (_ ("a flame file cannot hold %s"), "maps.color_share"));
  if (frond_map_has_field (map))
    frond_flame_warn (losses, g_strdup_printf (_ ("a flame file cannot hold %s"), "maps.field"));
  if (!map->keeps_z && may_be_3d (scene))
    frond_flame_warn (losses, g_strdup_printf (_ ("a flame file cannot hold %s"), "maps.keeps_z"));
}

static void
append_header (GString *text, const FrondScene *scene)
{
  g_autofree char *name = frond_printable (scene->name);
  g_autofree char *escaped = g_markup_escape_text (name, -1);
  g_string_append_printf (text, "<flame name=\"%s\" version=\"Frond " FROND_VERSION "\"", escaped);
  append_numbers (text, "size", (const double[]) { scene->size.x, scene->size.y }, 2);
  append_number (text, "scale", scene->size.x / scene->view.width);
  append_number (text, "quality",
                 FROND_IS_AUTO (scene->quality) ? FROND_DEFAULT_QUALITY : scene->quality);
  for (const FrondFlameAttribute *attribute = frond_flame_attributes; attribute->key; attribute++)
  {
    const FrondField *field = frond_field_find (frond_scene_fields, attribute->key);
    if ((attribute > frond_flame_attributes && g_str_equal (attribute[-1].key, attribute->key))
        || (g_str_has_prefix (field->key, "camera.") && !frond_scene_has_camera (scene)))
      continue;
    if (field->type == FROND_FIELD_CHOICE)
      g_string_append_printf (
          text, " %s=\"%s\"", attribute->attribute,
          frond_flame_get_choices (field)[*frond_field_int (field, scene)].name);
    else
      append_numbers (text, attribute->attribute, frond_field_numbers (field, scene),
                      frond_field_count (field));
  }
  if (frond_scene_has_camera (scene))
  {
    append_number (text, "cam_yaw", FROND_RADIANS (scene->camera.yaw));
    append_number (text, "cam_pitch", FROND_RADIANS (scene->camera.pitch));
  }
  g_string_append (text, ">\n");
}

static void
append_palette (GString *text, const FrondScene *scene)
{
  gboolean exact = scene->palette.n_colors == FROND_PALETTE_SIZE;
  g_string_append (text, "  <palette count=\"256\" format=\"RGB\">");
  for (int i = 0; i < FROND_PALETTE_SIZE; i++)
  {
    double color[3];
    frond_palette_look_up (&scene->palette, (i + 0.5) / FROND_PALETTE_SIZE,
                           !exact && scene->palette_mode == FROND_PALETTE_LINEAR, color);
    g_string_append (text, i % 8 ? "" : "\n    ");
    for (int c = 0; c < 3; c++)
      g_string_append_printf (text, "%02X", (guint) round (255 * color[c]));
  }
  g_string_append (text, "\n  </palette>\n");
}

/* A palette that runs through the maps' own colours stands in for the other colourings. */
static void
make_palette (FrondScene *scene)
{
  g_autofree double *colors = g_new (double, 3 * (gsize) scene->n_maps);
  for (gsize i = 0; i < scene->n_maps; i++)
  {
    memcpy (colors + 3 * i, scene->maps[i].color, sizeof scene->maps[i].color);
    scene->maps[i].color_index = (double) i / MAX (scene->n_maps - 1, 1);
  }
  frond_palette_set_colors (&scene->palette, colors, scene->n_maps);
  scene->palette_mode = FROND_PALETTE_LINEAR;
}

/* flam3's y points down. An affine scene is turned over whole; any other by its final map, since
 * most variations are not their own mirror image. */
static void
turn_over (FrondScene *scene, FrondMap *final)
{
  const FrondAffine mirror = frond_affine_scale (1, -1);
  scene->view.center.y = -scene->view.center.y;
  if (frond_scene_has_affine_maps (scene))
  {
    for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    {
      map->affine = frond_affine_in_frame (map->affine, mirror);
      map->post = frond_affine_in_frame (map->post, mirror);
    }
  }
  else
  {
    if (!final)
    {
      final = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
      final->final = TRUE;
      final->color_speed = 0;
    }
    final->post = frond_affine_compose (mirror, final->post);
  }
  scene->camera.yaw = -scene->camera.yaw;
  scene->camera.pitch = -scene->camera.pitch;
}

/* Leaves the maps that count, with the final ones last. Returns the last of those, or NULL. */
static FrondMap *
tidy_maps (FrondScene *scene)
{
  gboolean solo = FALSE;
  g_autoptr (FrondScene) finals = frond_scene_new ();
  for (guint i = scene->n_maps; i-- > 0;)
  {
    if (scene->maps[i].final && !scene->maps[i].muted)
      frond_scene_append_map (finals, &scene->maps[i]);
    if (scene->maps[i].final || scene->maps[i].muted)
      frond_scene_remove_map (scene, i);
    else
      solo |= scene->maps[i].solo;
  }
  for (guint i = 0; i < scene->n_maps; i++)
  {
    scene->maps[i].opacity *= !solo || scene->maps[i].solo;
    scene->maps[i].n_xaos = MIN (scene->maps[i].n_xaos, scene->n_maps);
  }
  FrondMap *last = NULL;
  for (guint i = finals->n_maps; i-- > 0;)
    last = frond_scene_append_map (scene, &finals->maps[i]);
  return last;
}

static void
note_losses (const FrondScene *scene, FrondEntry *losses)
{
  static const char *const keys[] = { "mode",
                                      "view.height",
                                      "tone.glow",
                                      "condensation.source",
                                      "seamless",
                                      "wallpaper",
                                      "transparent",
                                      "palette_rounded",
                                      "view.shift",
                                      "tone.filter_footprint",
                                      "tone.contrast",
                                      "tone.overscan",
                                      "tone.faint_light",
                                      "tone.white_level",
                                      "tone.balance",
                                      "tone.cover",
                                      "tone.saturation",
                                      "curves.all",
                                      "curves.red",
                                      "curves.green",
                                      "curves.blue",
                                      "gradient.kind",
                                      "layer.weight",
                                      "layer.density",
                                      "layer.affine",
                                      "blur.shutter",
                                      "blur.fade",
                                      "camera.bank",
                                      "camera.roll",
                                      "camera.shift",
                                      "camera.shift_z",
                                      "camera.distance",
                                      "focus.blur",
                                      "fog.density",
                                      "copies.kind",
                                      "antialias.share" };
  const char *format = _ ("a flame file cannot hold %s");
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    if (!frond_field_is_initial (frond_field_find (frond_scene_fields, keys[i]), scene))
      frond_flame_warn (losses, g_strdup_printf (format, keys[i]));
  if (frond_tone_uses (&scene->tone, "mixer."))
    frond_flame_warn (losses, g_strdup_printf (format, "mixer"));
  if (scene->tone.filter_shape > FROND_FILTER_LANCZOS3)
    frond_flame_warn (losses, g_strdup_printf (format, "tone.filter_shape"));
  if (scene->morph || frond_scene_spins (scene))
    frond_flame_warn (losses, g_strdup_printf (format, scene->morph ? "morph" : "maps.spin"));
  if (scene->n_layers > 0)
    frond_flame_warn (losses, g_strdup_printf (format, "layers"));
  if (scene->tracks.count > 0)
    frond_flame_warn (losses, g_strdup_printf (format, "tracks"));
  if (frond_scene_recolors (scene))
    frond_flame_warn (losses, g_strdup_printf (format, "maps.recoloring"));
  if (frond_scene_count_finals (scene) > 1)
    frond_flame_warn (losses, g_strdup (_ ("flam3 has only one final transform")));
  if (frond_scene_mixes_channels (scene))
    frond_flame_warn (losses, g_strdup_printf (format, "maps.color_matrix"));
  if (scene->coloring != FROND_COLORING_PALETTE)
    frond_flame_warn (
        losses,
        g_strdup (_ ("a flame is colored by a palette, so one is made from the maps' colors")));
  if (scene->tone.density != FROND_DENSITY_FLAME)
    frond_flame_warn (losses, g_strdup_printf (format, "tone.density"));
  if (frond_scene_has_camera (scene))
    frond_flame_warn (losses,
                      g_strdup (_ ("flam3 lacks the 3D camera; Apophysis and Fractorium have it")));
}

static gboolean
resolve (FrondScene *scene, GError **error)
{
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, error))
    return FALSE;
  if (FROND_IS_AUTO (scene->size.x))
    scene->size = (FrondPoint) { DEFAULT_SIDE, DEFAULT_SIDE };
  scene->view = frond_view_resolve (&scene->view, &survey, scene->size.x / scene->size.y);
  FrondMatte matte = frond_background_choose (scene, FROND_OPACITY_ALWAYS, NULL);
  memcpy (scene->background, matte.color, sizeof scene->background);
  if (scene->tone.density != FROND_DENSITY_FLAME)
  {
    frond_scene_use_flame_tone (scene);
    scene->tone.brightness = frond_survey_get_brightness (&survey);
  }
  if (scene->tone.filter_shape > FROND_FILTER_LANCZOS3)
    scene->tone.filter_shape = scene->tone.filter_shape == FROND_FILTER_SOFT_MITCHELL
                                   ? FROND_FILTER_MITCHELL
                                   : FROND_FILTER_HERMITE;
  scene->tone.brightness *= exp2 (scene->tone.exposure);
  return TRUE;
}

char *
frond_flame_write (const FrondScene *given, GPtrArray *warnings, GError **error)
{
  g_autoptr (FrondScene) scene = frond_scene_copy (given);
  if (!resolve (scene, error))
    return NULL;
  FrondEntry *losses = frond_entry_new ("");
  note_losses (given, losses);
  FrondMap *final = tidy_maps (scene);
  if (scene->coloring != FROND_COLORING_PALETTE)
    make_palette (scene);
  if (!scene->view.flip && final && final->opacity < 1)
    frond_flame_warn (
        losses,
        g_strdup (_ ("the points that the final transform passes over will be upside down")));
  if (!scene->view.flip)
    turn_over (scene, final);

  GString *text = g_string_new (NULL);
  append_header (text, scene);
  for (int last = 0; last <= 1; last++)
  {
    for (guint i = 0; i < scene->n_maps; i++)
      if (scene->maps[i].final == last)
        append_map (text, scene, &scene->maps[i], losses);
    if (!last && scene->symmetry != 0 && scene->symmetry != 1)
      g_string_append_printf (text, "  <symmetry kind=\"%d\"/>\n", (int) scene->symmetry);
  }
  append_palette (text, scene);
  for (guint i = 0; i < losses->warnings->len; i++)
    frond_warn (warnings, "%s", (char *) losses->warnings->pdata[i]);
  frond_entry_free (losses);
  return g_string_free (g_string_append (text, "</flame>\n"), FALSE);
}
