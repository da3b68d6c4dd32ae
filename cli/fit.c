/* frond fit */
#include "search/fit.h"
#include "cli.h"
#include "console.h"
#include "formats/json.h"
#include "formats/png.h"
#include "formats/save.h"
#include "formats/text.h"
#include "progress.h"

typedef struct
{
  char *output, *maps, *seed, *threads, *effort, *time, *start;
  gboolean verbose;
} Flags;

static void
flags_clear (Flags *f)
{
  char *strings[] = { f->output, f->maps, f->seed, f->threads, f->effort, f->time, f->start };
  for (gsize i = 0; i < G_N_ELEMENTS (strings); i++)
    g_free (strings[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static gboolean
parse_positive (const char *text, double most, double *value)
{
  return !text || (frond_text_parse_number (text, value) && *value > 0 && *value <= most);
}

static gboolean
parse (GStrv *arguments, Flags *f, FrondFitOptions *options, GError **error)
{
  const GOptionArg text = G_OPTION_ARG_STRING, path = G_OPTION_ARG_FILENAME;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, path, &f->output, N_ ("The file to write"), "OUT.frond|-" },
    { "maps", 0, 0, text, &f->maps, N_ ("How many maps (10)"), "N" },
    { "start", 0, 0, path, &f->start, N_ ("Start from this scene's maps"), "SCENE" },
    { "whole-copies", 0, 0, G_OPTION_ARG_NONE, &options->whole_copies,
      N_ ("Every map copies the whole shape, even if that fits poorly"), NULL },
    { "seed", 0, 0, text, &f->seed, N_ ("The same seed gives the same scene"), "N" },
    { "effort", 0, 0, text, &f->effort, N_ ("Do so many times the usual work"), "X" },
    { "time", 0, 0, text, &f->time, N_ ("Search for so long"), "SECONDS" },
    { "threads", 0, 0, text, &f->threads, N_ ("CPU threads (one per processor)"), "N" },
    { "verbose", 'v', 0, G_OPTION_ARG_NONE, &f->verbose, N_ ("Say how well the result fits"),
      NULL },
    { 0 },
  };
  guint64 n_maps = 0, threads = 0;
  if (!cli_parse (arguments, "SHAPE.png", entries, error)
      || !cli_parse_count ("--maps", f->maps, FROND_LEAST_FIT_MAPS, FROND_MAX_FIT_MAPS, &n_maps,
                           error)
      || !cli_parse_count ("--seed", f->seed, 0, G_MAXUINT64, &options->seed, error)
      || !cli_parse_count ("--threads", f->threads, 0, G_MAXINT, &threads, error))
    return FALSE;
  options->n_maps = (guint) n_maps;
  options->threads = (guint) threads;
  if (!f->output)
    return cli_usage_error (error, _ ("%s is missing"), "-o OUT.frond");
  if (!g_str_equal (f->output, "-") && !frond_formats_find_writer (f->output))
    return cli_usage_error (error, _ ("the output must be a scene file, such as OUT.frond"));
  if (f->maps && f->start)
    return cli_usage_error (error, _ ("--start already says how many maps there are"));
  if (!parse_positive (f->effort, FROND_MOST_FIT_EFFORT, &options->effort))
    return cli_usage_error (error, _ ("--effort needs a number above 0, and at most %d"),
                            FROND_MOST_FIT_EFFORT);
  return parse_positive (f->time, G_MAXDOUBLE, &options->time)
         || cli_usage_error (error, _ ("--time needs a number of seconds above 0"));
}

static FrondShape *
read_shape (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FrondImage) picture = frond_png_read (file, error);
  FrondShape *shape = picture ? frond_shape_from_picture (picture, error) : NULL;
  g_autofree char *name = g_file_get_parse_name (file);
  if (picture && !shape)
    g_prefix_error (error, "%s: ", name);
  return shape;
}

static gboolean
write_scene (const char *path, const FrondScene *scene, GError **error)
{
  if (g_str_equal (path, "-"))
  {
    g_autofree char *json = frond_json_write (scene);
    return cli_print (json, error);
  }
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  const gboolean saved = frond_save_file (file, scene, warnings, error);
  cli_print_warnings (warnings);
  return saved;
}

gboolean
cli_fit (GStrv *arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  FrondFitOptions options = { 0 };
  if (!parse (arguments, &flags, &options, error))
    return FALSE;
  g_autoptr (FrondShape) shape = read_shape ((*arguments)[1], error);
  g_autoptr (FrondScene) start =
      shape && flags.start ? cli_load_scene (flags.start, NULL, NULL, error) : NULL;
  if (!shape || (flags.start && !start))
    return FALSE;

  CliProgress progress = cli_progress_start (1, flags.verbose);
  options.start = start;
  options.stop = cli_catch_interrupts ();
  options.progress = cli_progress_show;
  options.data = &progress;
  double overlap = 0;
  g_autoptr (FrondScene) scene = frond_fit (shape, &options, &overlap, error);
  cli_progress_end_picture (&progress);
  /* As with a render, an interrupt leaves the output as it was. */
  const gboolean done = scene && !g_cancellable_set_error_if_cancelled (options.stop, error)
                        && write_scene (flags.output, scene, error);
  if (done && (flags.verbose || progress.on_terminal))
    g_printerr (_ ("frond: the attractor overlaps the shape by about %d%%\n"),
                (int) round (100 * overlap));
  cli_release_interrupts ();
  return done;
}
