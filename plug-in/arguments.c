#include "arguments.h"

#include "formats/json.h"
#include "formats/load.h"
#include "formats/presets.h"
#include "gegl/tweaks.h"
#include "image/apply.h"
#include "image/filter.h"
#include "image/gradient.h"
#include "image/parasite.h"
#include "image/pixels.h"
#include "render/film.h"
#include "search/meter.h"
#include "search/placement.h"

static void
add_choice (GimpProcedure *procedure, const char *name)
{
  const FrondOutputChoice *declared = frond_output_choice_find (name);
  const FrondChoice *choices = declared->choices;
  GimpChoice *choice = gimp_choice_new ();
  for (int i = 0; choices[i].name; i++)
    gimp_choice_add (choice, choices[i].name, i, _ (choices[i].label), NULL);
  gimp_procedure_add_choice_argument (procedure, name, _ (declared->label), _ (declared->help),
                                      choice, choices[declared->initial].name, G_PARAM_READWRITE);
}

/* The still procedure has these only to remember them for the editor. */
static void
add_timing (GimpProcedure *procedure, gboolean animation)
{
  void (*add) (GimpProcedure *, const char *, const char *, const char *, guint, guint, guint,
               GParamFlags) =
      animation ? gimp_procedure_add_uint_argument : gimp_procedure_add_uint_aux_argument;
  add (procedure, "frames", _ ("Frames"), _ ("How many frames the loop or the morph has"), 1,
       FROND_MAX_FRAMES, 36, G_PARAM_READWRITE);
  add (procedure, "delay", _ ("Delay"), _ ("How many milliseconds each frame is shown for"), 1,
       65000, 50, G_PARAM_READWRITE);
}

static void
add_animation_arguments (GimpProcedure *procedure)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  gimp_procedure_add_string_argument (
      procedure, "to", _ ("Morph to"),
      _ ("A preset's name, or scene text, for the scene to morph into"), "", flags);
  gimp_procedure_add_uint_argument (procedure, "first-frame", _ ("First frame"),
                                    _ ("The first frame to make, counting from 1"), 1,
                                    FROND_MAX_FRAMES, 1, flags);
  gimp_procedure_add_uint_argument (procedure, "last-frame", _ ("Last frame"),
                                    _ ("The last frame to make; 0 means the last of all"), 0,
                                    FROND_MAX_FRAMES, 0, flags);
  gimp_procedure_add_boolean_argument (procedure, "new-image", _ ("New image"),
                                       _ ("Put the frames in a new image of the same size"), FALSE,
                                       flags);
}

static void
add_pattern_arguments (GimpProcedure *procedure)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  gimp_procedure_add_string_argument (procedure, "name", _ ("Name"),
                                      _ ("The pattern's name; empty means the scene's"), "", flags);
  gimp_procedure_add_int_argument (procedure, "width", _ ("Width"),
                                   _ ("The tile's width in pixels; 0 means the image's"), 0,
                                   FROND_MAX_SIDE, 0, flags);
  gimp_procedure_add_int_argument (procedure, "height", _ ("Height"),
                                   _ ("The tile's height in pixels; 0 means the image's"), 0,
                                   FROND_MAX_SIDE, 0, flags);
}

static void
add_wallpaper (GimpProcedure *procedure)
{
  GimpChoice *choice = gimp_choice_new ();
  gimp_choice_add (choice, FROND_OWN_WALLPAPER, 0, _ ("The scene's own"), NULL);
  for (int i = 0; frond_wallpaper_choices[i].name; i++)
    gimp_choice_add (choice, frond_wallpaper_choices[i].name, i + 1,
                     frond_wallpaper_choices[i].label, NULL);
  gimp_procedure_add_choice_argument (
      procedure, "wallpaper", _ ("Wallpaper"),
      _ ("The turns and mirrors that repeat the fractal within a seamless tile"), choice,
      FROND_OWN_WALLPAPER, G_PARAM_READWRITE);
}

static void
add_return_values (GimpProcedure *procedure, FrondProduct product)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  if (product == FROND_PRODUCT_PATTERN)
    gimp_procedure_add_pattern_return_value (procedure, "pattern", _ ("Pattern"),
                                             _ ("The pattern that was made"), flags);
  else if (product == FROND_PRODUCT_ANIMATION)
    gimp_procedure_add_image_return_value (procedure, "image", _ ("Image"),
                                           _ ("The image that holds the frames"), TRUE, flags);
  else
    gimp_procedure_add_drawable_return_value (
        procedure, "layer", _ ("Layer"), _ ("The layer that was made or painted on"), TRUE, flags);
  gimp_procedure_add_string_return_value (
      procedure, "report", _ ("Report"),
      _ ("The engine and back end that drew it, then any fallback or warning, one to a line"), "",
      flags);
  gimp_procedure_add_double_return_value (
      procedure, "quality-reached", _ ("Quality reached"),
      _ ("The quality that gives the same picture again, with the same seed and no time"), 0,
      FROND_MAX_QUALITY, 0, flags);
}

void
frond_arguments_return_outcome (GimpValueArray *values, const FrondOutcome *outcome,
                                const GPtrArray *notes)
{
  g_autoptr (GString) report = g_string_new (outcome->report);
  for (guint i = 0; i < notes->len; i++)
  {
    g_printerr ("frond: %s\n", (char *) notes->pdata[i]);
    g_string_append_printf (report, "\n%s", (char *) notes->pdata[i]);
  }
  GIMP_VALUES_SET_STRING (values, 2, report->str);
  GIMP_VALUES_SET_DOUBLE (values, 3, outcome->quality);
}

static gboolean
has (GimpProcedureConfig *config, const char *name)
{
  return g_object_class_find_property (G_OBJECT_GET_CLASS (config), name) != NULL;
}

/* Scripts pass arguments by position, so a new one goes last. */
static void
add_later_arguments (GimpProcedure *procedure)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  gimp_procedure_add_double_argument (
      procedure, "time", _ ("Time"),
      _ ("Draw each picture for about so many seconds, up to the quality if that is not 0; "
         "0 means no time"),
      0, FROND_MAX_TIME, 0, flags);
  gimp_procedure_add_string_argument (
      procedure, "device", _ ("Device"),
      _ ("Which GPU: a part of its name, or its number from 1. Empty means automatic"), "", flags);
  add_wallpaper (procedure);
  gimp_procedure_add_boolean_argument (
      procedure, "place", _ ("Place"),
      _ ("Make the copies opaque, and place the source where they show well"), FALSE, flags);
  gimp_procedure_add_drawable_argument (procedure, "palette-layer", _ ("Palette layer"),
                                        _ ("A layer whose main colors become the palette"), TRUE,
                                        flags);
  gimp_procedure_add_boolean_argument (procedure, "auto-exposure", _ ("Auto Exposure"),
                                       _ ("Set the brightness from a small render"), FALSE, flags);
}

void
frond_arguments_declare (GimpProcedure *procedure, FrondProduct product)
{
  const gboolean animation = product == FROND_PRODUCT_ANIMATION;
  const GParamFlags flags = G_PARAM_READWRITE;
  gimp_procedure_add_string_argument (
      procedure, "scene", _ ("Scene"),
      _ ("A preset's name, or scene text in any format that Frond reads. With neither this nor "
         "a file, the scene stored on the layer, or else the fern"),
      "", flags);
  add_timing (procedure, animation);
  /* With ACTION_OPEN, GIMP would refuse a missing file as a value "out of range". */
  gimp_procedure_add_file_argument (
      procedure, "file", _ ("File"),
      _ ("A file in any format that Frond reads; it is used instead of scene"),
      GIMP_FILE_CHOOSER_ACTION_ANY, TRUE, NULL, flags);
  gimp_procedure_add_string_argument (
      procedure, "entry", _ ("Entry"),
      _ ("Which entry of the file or text: a name, or a number from 1. Empty means the first"), "",
      flags);
  if (product == FROND_PRODUCT_PICTURE)
    add_choice (procedure, "target");
  add_choice (procedure, "backend");
  add_choice (procedure, "engine");
  gimp_procedure_add_double_argument (procedure, "quality", _ ("Quality"),
                                      _ ("Samples per pixel; 0 means the scene's own, or else 100"),
                                      0, FROND_MAX_QUALITY, 0, flags);
  gimp_procedure_add_uint_argument (procedure, "seed", _ ("Seed"),
                                    _ ("The chaos game's random seed"), 0, G_MAXUINT32, 0, flags);
  if (product == FROND_PRODUCT_PICTURE)
    add_choice (procedure, "blend");
  add_choice (procedure, "background");
  gimp_procedure_add_color_from_string_argument (
      procedure, "background-color", _ ("Background color"),
      _ ("Used when background is \"color\", and when replacing on a layer without alpha"), FALSE,
      "black", flags);
  gimp_procedure_add_drawable_argument (
      procedure, "condensation-layer", _ ("Condensation layer"),
      _ ("A layer to copy or to take colors from, in any open image"), TRUE, flags);
  gimp_procedure_add_string_argument (
      procedure, "set", _ ("Settings"),
      _ ("Changes to the scene as KEY.PATH=VALUE, separated by semicolons or line ends, "
         "such as \"tone.exposure=1; maps.0.color=#ff8000\""),
      "", flags);

  gimp_procedure_add_string_argument (
      procedure, "gradient", _ ("Gradient"),
      _ ("The name of one of GIMP's gradients, to color the scene with as its palette"), "", flags);

  gimp_procedure_add_file_argument (procedure, "palette-file", _ ("Palette file"),
                                    _ ("A palette file to color the scene with"),
                                    GIMP_FILE_CHOOSER_ACTION_ANY, TRUE, NULL, flags);
  gimp_procedure_add_string_argument (procedure, "palette-entry", _ ("Palette entry"),
                                      _ ("Which entry of that file"), "", flags);
  gimp_procedure_add_boolean_argument (
      procedure, "seamless", _ ("Seamless"),
      _ ("Fold the whole plane onto the picture, so that it tiles"), FALSE, flags);
  gimp_procedure_add_uint_argument (
      procedure, "memory", _ ("Memory"),
      _ ("The most memory that Frond uses, in MiB; a larger picture is drawn in strips"),
      FROND_LEAST_MEMORY, FROND_MOST_MEMORY, FROND_DEFAULT_MEMORY, flags);
  if (animation)
    add_animation_arguments (procedure);
  if (product == FROND_PRODUCT_PATTERN)
    add_pattern_arguments (procedure);
  add_later_arguments (procedure);

  /* A layer's ID does not outlast GIMP, and its tattoo means nothing outside its image, so the
   * last values have both. */
  gimp_procedure_add_int_aux_argument (procedure, "condensation-id", "Condensation ID",
                                       "The last condensation layer's ID", -1, G_MAXINT32, -1,
                                       flags);
  gimp_procedure_add_uint_aux_argument (procedure, "condensation-tattoo", "Condensation tattoo",
                                        "The last condensation layer's tattoo", 0, G_MAXUINT32, 0,
                                        flags);
  add_return_values (procedure, product);
}

void
frond_arguments_read_output (GimpProcedureConfig *config, FrondRequest *request)
{
  FrondOutput *output = &request->output;
  for (const FrondOutputChoice *choice = frond_output_choices; choice->name; choice++)
    *frond_output_choice_in (choice, output) =
        has (config, choice->name) ? gimp_procedure_config_get_choice_id (config, choice->name)
                                   : choice->initial;
  g_object_get (config, "memory", &output->memory, "frames", &output->n_frames, "delay",
                &output->delay, "time", &output->time, NULL);
  g_autofree char *device = NULL;
  g_object_get (config, "device", &device, NULL);
  frond_output_set_device (output, device);

  GeglColor *color = NULL;
  g_autoptr (GObject) picture = NULL;
  guint tattoo = 0;
  g_object_get (config, "quality", &output->quality, "seed", &output->seed, "background-color",
                &color, "condensation-layer", &picture, "condensation-tattoo", &tattoo, NULL);
  if (color)
    gegl_color_get_pixel (color, babl_format ("R'G'B' double"), output->background_color);
  g_clear_object (&color);
  g_object_get (config, "condensation-id", &output->picture_id, NULL);
  GimpDrawable *last = frond_output_get_picture (output);
  if (picture)
    output->picture_id = gimp_item_get_id (GIMP_ITEM (picture));
  else if (!last || gimp_item_get_tattoo (GIMP_ITEM (last)) != tattoo)
    output->picture_id = frond_find_layer_by_tattoo (request->image, tattoo);
}

GPtrArray *
frond_arguments_load_text (const char *text, GError **error)
{
  g_autofree char *word = g_strstrip (g_strdup (text));
  if (frond_is_preset_name (word))
    return frond_load_preset (word, error);
  GPtrArray *entries = frond_load_bytes (text, strlen (text), "", error);
  if (!entries)
    g_prefix_error (error, _ ("the scene text: "));
  return entries;
}

/* Script-Fu can only say "no file" with an empty name. */
static GFile *
get_file (GimpProcedureConfig *config, const char *argument)
{
  g_autoptr (GFile) file = NULL;
  g_object_get (config, argument, &file, NULL);
  g_autofree char *name = file ? g_file_get_parse_name (file) : NULL;
  return name && *name ? g_steal_pointer (&file) : NULL;
}

static gboolean
read_palette (GimpProcedureConfig *config, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  g_autofree char *gradient = NULL;
  g_autofree char *entry = NULL;
  g_autoptr (GFile) file = get_file (config, "palette-file");
  g_object_get (config, "gradient", &gradient, "palette-entry", &entry, NULL);
  g_autoptr (GObject) layer = NULL;
  g_object_get (config, "palette-layer", &layer, NULL);
  if (layer)
    return frond_pixels_read_palette (GIMP_DRAWABLE (layer), scene, error);
  if (file)
    return frond_load_palette (file, entry, scene, warnings, error);
  if (!gradient || !*gradient)
    return TRUE;
  frond_scene_use_palette (scene);
  return frond_gradient_read (gradient, &scene->palette, error);
}

static gboolean
read_motion (GimpProcedureConfig *config, FrondScene *scene, GPtrArray *warnings, GError **error)
{
  g_autofree char *to = NULL;
  if (has (config, "to"))
    g_object_get (config, "to", &to, NULL);
  if (to && *to)
  {
    g_autoptr (GPtrArray) entries = frond_arguments_load_text (to, error);
    g_autoptr (FrondScene) end =
        entries ? frond_entries_pick (entries, NULL, warnings, error) : NULL;
    if (!end)
      return FALSE;
    frond_scene_set_morph (scene, end);
  }
  gboolean seamless = FALSE;
  g_autofree char *wallpaper = NULL;
  g_object_get (config, "seamless", &seamless, "wallpaper", &wallpaper, NULL);
  for (FrondScene *end = scene; end; end = end->morph)
    end->seamless |= seamless;
  return frond_tweaks_set_wallpaper (scene, wallpaper, error);
}

/* Sets the scene to the drawable's own, if it has one, and @stored to how that was drawn. */
static gboolean
read_stored_scene (FrondRequest *request, FrondOutput *stored, GError **error)
{
  if (request->output.target == FROND_TARGET_FILTER && !frond_filter_read (request, stored, error))
    return FALSE;
  request->editing = request->scene != NULL;
  return request->editing || frond_arguments_read_layer (request, stored, error);
}

gboolean
frond_arguments_read_layer (FrondRequest *request, FrondOutput *stored, GError **error)
{
  if (!frond_parasite_read (request->drawable, &request->scene, stored, error))
    return FALSE;
  request->editing = request->scene != NULL;
  /* It replaced what was there then, which is no leave to erase what is there now. */
  if (request->editing && stored->blend == FROND_BLEND_REPLACE
      && (request->changed || request->use == FROND_LAYER_SHARED))
    stored->blend = FROND_BLEND_AUTO;
  return TRUE;
}

/* GIMP does not say which arguments were given, so one that is at its default takes the @stored
 * value, unless a setting has changed the same thing from @before. */
static void
inherit (FrondRequest *request, const FrondOutput *stored, const FrondScene *before)
{
  FrondOutput *output = &request->output;
  const FrondScene *scene = request->scene;
  gboolean same_background = scene->condensation.source == before->condensation.source
                             || stored->background != FROND_BACKGROUND_CONDENSATION;
  gboolean black = TRUE;
  for (int c = 0; c < 3; c++)
  {
    same_background &=
        FROND_IS_AUTO (scene->background[c]) || scene->background[c] == before->background[c];
    black &= output->background_color[c] == 0;
  }
  if (black && output->background == FROND_BACKGROUND_AUTO)
    memcpy (output->background_color, stored->background_color, sizeof output->background_color);
  if (output->background == FROND_BACKGROUND_AUTO && same_background)
    output->background = stored->background;
  if (output->blend == FROND_BLEND_AUTO)
    output->blend = stored->blend;
  if (output->engine == FROND_ENGINE_AUTO)
    output->engine = stored->engine;
  if (output->seed == 0)
    output->seed = stored->seed;
  if (output->quality == 0 && output->time == 0
      && (FROND_IS_AUTO (scene->quality) || scene->quality == before->quality))
    output->quality = stored->quality;
}

/* For a caller that names no layer. @text is the scene as it was given. */
static void
find_picture (FrondRequest *request, const char *text)
{
  FrondOutput *output = &request->output;
  if (request->editing || frond_output_get_picture (output))
    return;
  if (request->drawable)
    output->picture_id =
        frond_scene_needs_picture (request->scene) && output->target == FROND_TARGET_NEW_LAYER
            ? gimp_item_get_id (GIMP_ITEM (request->drawable))
            : -1;
  if (!frond_output_get_picture (output) && output->target != FROND_TARGET_FILTER)
    frond_preset_supply_picture (text, request->scene);
}

/* A small copy of the picture that the scene draws with, or NULL. */
static FrondImage *
read_sketch (const FrondRequest *request)
{
  GimpDrawable *layer = frond_output_get_picture (&request->output);
  return layer && frond_scene_needs_picture (request->scene)
             ? frond_pixels_read_picture (layer, FROND_SKETCH_SIDE, NULL)
             : NULL;
}

static gboolean
expose (GimpProcedureConfig *config, FrondRequest *request, GError **error)
{
  gboolean wanted = FALSE;
  g_object_get (config, "auto-exposure", &wanted, NULL);
  if (!wanted)
    return TRUE;
  g_autoptr (FrondImage) picture = read_sketch (request);
  const GeglRectangle area = frond_apply_get_area (request);
  return frond_scene_expose (request->scene, (double) area.width / area.height, picture, error);
}

static gboolean
place_source (GimpProcedureConfig *config, FrondRequest *request, GError **error)
{
  gboolean place = FALSE;
  g_object_get (config, "place", &place, NULL);
  if (!place)
    return TRUE;
  g_autoptr (FrondImage) picture = read_sketch (request);
  return frond_place_source (request->scene, picture, error);
}

gboolean
frond_arguments_read_scene (GimpProcedureConfig *config, FrondRequest *request, GPtrArray *warnings,
                            GError **error)
{
  g_autofree char *text = NULL;
  g_autofree char *entry = NULL;
  g_autofree char *set = NULL;
  g_autoptr (GFile) file = get_file (config, "file");
  g_autoptr (GObject) picture = NULL;
  g_object_get (config, "scene", &text, "entry", &entry, "set", &set, "condensation-layer",
                &picture, NULL);

  FrondOutput stored = request->output;
  if (!file && (!text || !*text) && request->drawable)
  {
    if (!read_stored_scene (request, &stored, error))
      return FALSE;
    if (!picture)
      request->output.picture_id = stored.picture_id;
  }
  if (!request->scene)
  {
    g_autoptr (GPtrArray) entries =
        file ? frond_load_file (file, error)
             : frond_arguments_load_text (text && *text ? text : FROND_DEFAULT_PRESET, error);
    request->scene = entries ? frond_entries_pick (entries, entry, warnings, error) : NULL;
  }
  if (!request->scene)
    return FALSE;
  g_auto (GStrv) settings = g_strsplit_set (set ? set : "", ";\n", -1);
  if (picture)
    frond_scene_expect_picture (request->scene, settings);
  if (!read_palette (config, request->scene, warnings, error)
      || !read_motion (config, request->scene, warnings, error))
    return FALSE;
  g_autoptr (FrondScene) before = frond_scene_copy (request->scene);
  if (!frond_scene_apply_settings (request->scene, settings, error))
    return FALSE;
  if (!picture)
    find_picture (request, file ? NULL : text);
  if (request->editing)
    inherit (request, &stored, before);
  return place_source (config, request, error) && expose (config, request, error);
}

void
frond_arguments_write (GimpProcedureConfig *config, const FrondRequest *request)
{
  const FrondOutput *output = &request->output;
  g_autofree char *text = frond_json_write (request->scene);
  GeglColor *color = gegl_color_new (NULL);
  gegl_color_set_pixel (color, babl_format ("R'G'B' double"), output->background_color);
  GimpDrawable *picture = frond_output_get_picture (output);
  g_object_set (config, "scene", text, "file", NULL, "entry", "", "set", "", "gradient", "", NULL);
  for (const FrondOutputChoice *choice = frond_output_choices; choice->name; choice++)
    if (has (config, choice->name))
      g_object_set (config, choice->name,
                    choice->choices[*frond_output_choice_in (choice, output)].name, NULL);
  if (has (config, "to"))
    g_object_set (config, "to", "", NULL);
  g_object_set (config, "wallpaper", FROND_OWN_WALLPAPER, "auto-exposure", FALSE, NULL);
  g_object_set (config, "palette-file", NULL, "seamless", FALSE, "memory", output->memory, "frames",
                output->n_frames, "delay", output->delay, NULL);
  g_object_set (config, "background-color", color, "quality", output->quality, "seed", output->seed,
                "time", output->time, "device", output->device ? output->device : "", NULL);
  g_object_set (config, "place", FALSE, "palette-layer", NULL, "condensation-layer", NULL,
                "condensation-id", output->picture_id, "condensation-tattoo",
                picture ? gimp_item_get_tattoo (GIMP_ITEM (picture)) : 0, NULL);
  g_object_unref (color);
}
