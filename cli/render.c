/* frond render */
#include "cli.h"
#include "console.h"
#include "formats/json.h"
#include "formats/png.h"
#include "formats/presets.h"
#include "formats/save.h"
#include "formats/text.h"
#include "output.h"
#include "render/film.h"
#include "search/meter.h"
#include "search/placement.h"

#define DEFAULT_SIDE 1024

/* The options as typed. Numbers are read afterwards, so that the locale plays no part. */
typedef struct
{
  char *output, *entry, *size, *view, *backend, *engine, *quality, *seed, *threads, *memory;
  char *depth, *input, *frames, *range, *to, *palette, *palette_entry, *time, *device;
  GStrv settings;
  gboolean transparent, seamless, raw, verbose, place, expose;
} Flags;

static void
flags_clear (Flags *flags)
{
  char *strings[] = { flags->output,        flags->entry,  flags->size,    flags->view,
                      flags->backend,       flags->engine, flags->quality, flags->seed,
                      flags->threads,       flags->memory, flags->depth,   flags->input,
                      flags->frames,        flags->range,  flags->to,      flags->palette,
                      flags->palette_entry, flags->time,   flags->device };
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
  g_strfreev (flags->settings);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static gboolean
parse_flags (GStrv *arguments, Flags *f, GError **error)
{
  const GOptionArg text = G_OPTION_ARG_STRING, path = G_OPTION_ARG_FILENAME;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, path, &f->output, N_ ("The file to write"), "OUT.png|OUT.pfm" },
    { "entry", 0, 0, text, &f->entry, N_ ("Which entry of the file, counting from 1"), "NAME|N" },
    { "size", 0, 0, text, &f->size, N_ ("The size in pixels (the scene's own, or 1024x1024)"),
      "WxH" },
    { "view", 0, 0, text, &f->view, N_ ("The lower left and upper right corners"), "X0,Y0,X1,Y1" },
    { "backend", 0, 0, text, &f->backend, N_ ("Where to draw"), "auto|gpu|cpu" },
    { "device", 0, 0, text, &f->device, N_ ("Which GPU of those that frond info lists"), "NAME|N" },
    { "engine", 0, 0, text, &f->engine, N_ ("How to draw"), "auto|feedback|mesh|chaos" },
    { "quality", 0, 0, text, &f->quality, N_ ("Samples per pixel (the scene's own, or 100)"), "N" },
    { "time", 0, 0, text, &f->time, N_ ("Draw for so long, and say what quality that gave"),
      "SECONDS" },
    { "seed", 0, 0, text, &f->seed, N_ ("The chaos game's random seed (0)"), "N" },
    { "threads", 0, 0, text, &f->threads, N_ ("CPU threads (one per processor)"), "N" },
    { "memory", 0, 0, text, &f->memory, N_ ("The most memory to use (2048)"), "MIB" },
    { "depth", 0, 0, text, &f->depth, N_ ("Bits per channel in a PNG (8)"), "8|16" },
    { "input", 0, 0, path, &f->input, N_ ("The condensation picture"), "PNG" },
    { "place", 0, 0, G_OPTION_ARG_NONE, &f->place,
      N_ ("Make the copies opaque, and place the source where they show well"), NULL },
    CLI_PALETTE_OPTIONS (&f->palette, &f->palette_entry),
    CLI_AUTO_EXPOSURE_OPTION (&f->expose),
    { "seamless", 0, 0, G_OPTION_ARG_NONE, &f->seamless,
      N_ ("Fold the plane onto the picture, so that it tiles"), NULL },
    { "frames", 0, 0, text, &f->frames, N_ ("Write an animation of so many numbered files"), "N" },
    { "range", 0, 0, text, &f->range, N_ ("Only these frames of it, counting from 1"),
      "FIRST[-LAST]" },
    { "to", 0, 0, path, &f->to, N_ ("The scene that it morphs into"), "SCENE" },
    { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, (void *) &f->settings,
      N_ ("Change the scene, as in tone.exposure=1"), "KEY.PATH=VALUE" },
    { "transparent", 0, 0, G_OPTION_ARG_NONE, &f->transparent, N_ ("Leave out the background"),
      NULL },
    { "raw", 0, 0, G_OPTION_ARG_NONE, &f->raw, N_ ("Write the undeveloped measure, as PFM"), NULL },
    { "verbose", 'v', 0, G_OPTION_ARG_NONE, &f->verbose, N_ ("Say which engine and device drew it"),
      NULL },
    { 0 },
  };
  if (!cli_parse (arguments, "SCENE", entries, error))
    return FALSE;
  if (!f->output)
    return cli_usage_error (error, _ ("%s is missing"), "-o OUT.png");
  if (!frond_has_extension (f->output, ".pfm")
      && (f->raw || !frond_has_extension (f->output, ".png")))
    return cli_usage_error (error, f->raw ? _ ("with --raw the output's name must end in .pfm")
                                          : _ ("the output's name must end in .png or .pfm"));
  if (f->depth && !g_str_equal (f->depth, "8") && !g_str_equal (f->depth, "16"))
    return cli_usage_error (error, _ ("--depth must be 8 or 16"));
  return TRUE;
}

static gboolean
parse_numbers (const char *text, const char *separators, guint count, double *numbers)
{
  g_auto (GStrv) words = g_strsplit_set (text, separators, -1);
  gboolean valid = g_strv_length (words) == count;
  for (guint i = 0; valid && i < count; i++)
    valid = frond_text_parse_number (g_strstrip (words[i]), &numbers[i]) && isfinite (numbers[i]);
  return valid;
}

static gboolean
parse_choice (const FrondChoice *choices, const char *option, const char *text, int *value,
              GError **error)
{
  g_autoptr (GError) cause = NULL;
  *value = text ? frond_choice_parse (choices, option, text, &cause) : 0;
  return *value >= 0 || cli_usage_error (error, "%s", cause->message);
}

/* Fills @view only if --view was given. Its shape is then the default size's. */
static gboolean
parse_geometry (const Flags *flags, FrondRenderOptions *options, FrondView *view, GError **error)
{
  double size[2] = { DEFAULT_SIDE, DEFAULT_SIDE }, v[4];
  if (flags->view)
  {
    if (!parse_numbers (flags->view, ",", 4, v) || v[2] <= v[0] || v[3] <= v[1])
      return cli_usage_error (error, _ ("--view needs X0,Y0,X1,Y1, with X0 < X1 and Y0 < Y1"));
    *view = (FrondView) { { (v[0] + v[2]) / 2, (v[1] + v[3]) / 2 }, v[2] - v[0], v[3] - v[1], 0 };
    double longer = MAX (view->width, view->height);
    size[0] = fmax (round (DEFAULT_SIDE * view->width / longer), 1);
    size[1] = fmax (round (DEFAULT_SIDE * view->height / longer), 1);
  }
  if (flags->size
      && (!parse_numbers (flags->size, "xX", 2, size) || size[0] < 1 || size[1] < 1
          || size[0] != floor (size[0]) || size[1] != floor (size[1])))
    return cli_usage_error (error, _ ("--size needs WxH in whole pixels, such as 1920x1080"));
  options->width = (int) MIN (size[0], G_MAXINT);
  options->height = (int) MIN (size[1], G_MAXINT);
  return TRUE;
}

static gboolean
parse_options (const Flags *flags, FrondRenderOptions *options, GError **error)
{
  guint64 threads = 0, memory = 0;
  int backend = 0, engine = 0;
  if (flags->quality
      && (!parse_numbers (flags->quality, ",", 1, &options->quality) || options->quality <= 0))
    return cli_usage_error (error, _ ("--quality needs a number above 0"));
  if (flags->time && (!parse_numbers (flags->time, ",", 1, &options->time) || options->time <= 0))
    return cli_usage_error (error, _ ("--time needs a number of seconds above 0"));
  if (!parse_choice (frond_backend_choices, "--backend", flags->backend, &backend, error)
      || !parse_choice (frond_engine_choices, "--engine", flags->engine, &engine, error)
      || !cli_parse_count ("--seed", flags->seed, 0, G_MAXUINT64, &options->seed, error)
      || !cli_parse_count ("--threads", flags->threads, 0, G_MAXINT, &threads, error)
      || !cli_parse_count ("--memory", flags->memory, 1, G_MAXINT, &memory, error))
    return FALSE;
  options->backend = backend;
  options->device = flags->device;
  options->engine = engine;
  options->threads = (guint) threads;
  options->memory = (guint) memory;
  options->raw = flags->raw;
  return TRUE;
}

static gboolean
parse_frames (const Flags *flags, CliOutput *output, GError **error)
{
  guint64 count = 0, first = 1;
  if (!flags->frames && (flags->range || flags->to))
    return cli_usage_error (error, _ ("%s is missing"), "--frames N");
  if (!cli_parse_count ("--frames", flags->frames, 1, FROND_MAX_FRAMES, &count, error))
    return FALSE;
  guint64 last = count;
  g_auto (GStrv) ends = g_strsplit (flags->range ? flags->range : "", "-", 2);
  if (ends[0]
      && (!cli_parse_count ("--range", ends[0], 1, count, &first, error)
          || !cli_parse_count ("--range", ends[ends[1] != NULL], first, count, &last, error)))
    return FALSE;
  *output = (CliOutput) { flags->output,      g_strcmp0 (flags->depth, "16") == 0 ? 16 : 8,
                          flags->transparent, flags->verbose,
                          (guint) count,      (guint) first,
                          (guint) last };
  return TRUE;
}

gboolean
cli_render (GStrv *arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  FrondRenderOptions options = { 0 };
  FrondView view = { 0 };
  CliOutput output;
  if (!parse_flags (arguments, &flags, error) || !parse_frames (&flags, &output, error)
      || !parse_options (&flags, &options, error)
      || !parse_geometry (&flags, &options, &view, error))
    return FALSE;

  g_autoptr (FrondScene) scene = cli_load_scene ((*arguments)[1], flags.entry, NULL, error);
  if (!scene || !cli_load_palette (flags.palette, flags.palette_entry, scene, error))
    return FALSE;
  g_autoptr (FrondImage) input = NULL;
  if (flags.input)
  {
    g_autoptr (GFile) file = g_file_new_for_path (flags.input);
    options.input = input = frond_png_read (file, error);
    if (!input)
      return FALSE;
    frond_scene_expect_picture (scene, flags.settings);
  }
  else
    frond_preset_supply_picture ((*arguments)[1], scene);
  if (flags.view)
    scene->view = view;
  scene->seamless |= flags.seamless;
  if (flags.to)
  {
    g_autoptr (FrondScene) end = cli_load_scene (flags.to, NULL, NULL, error);
    if (!end)
      return FALSE;
    frond_scene_set_morph (scene, end);
  }
  if (scene->morph)
  {
    scene->morph->seamless |= flags.seamless;
    scene->morph->view = flags.view ? view : scene->morph->view;
  }
  if (!frond_scene_apply_settings (scene, flags.settings, error)
      || (flags.place && !frond_place_source (scene, input, error)))
    return FALSE;
  if (flags.place && flags.view)
    scene->view = view;
  if (!flags.size && !flags.view && !FROND_IS_AUTO (scene->size.x))
  {
    options.width = (int) scene->size.x;
    options.height = (int) scene->size.y;
  }
  if (flags.expose
      && !frond_scene_expose (scene, (double) options.width / options.height, input, error))
    return FALSE;
  output.cancellable = cli_catch_interrupts ();
  gboolean done = cli_draw (&output, scene, options, error);
  cli_release_interrupts ();
  return done;
}
