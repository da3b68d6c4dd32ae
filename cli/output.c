#include "output.h"

#include "formats/file.h"
#include "formats/json.h"
#include "formats/pfm.h"
#include "formats/png.h"
#include "formats/save.h"
#include "formats/text.h"
#include "progress.h"
#include "render/film.h"

static gboolean
write_png (FrondImage *strip, int first, gpointer writer, GError **error)
{
  return frond_png_write (writer, strip, first, error);
}

static gboolean
write_pfm (FrondImage *strip, int first, gpointer data, GError **error)
{
  const FrondPngWriter *writer = data;
  return frond_pfm_write (writer->stream, strip, first, writer->height, error);
}

static gboolean
draw_still (const CliOutput *output, const char *path, FrondRenderer *renderer,
            const FrondScene *scene, FrondRenderOptions options, GError **error)
{
  options.upward = frond_has_extension (path, ".pfm");
  options.background = frond_background_choose (
      scene, output->transparent ? FROND_OPACITY_NEVER : FROND_OPACITY_ALWAYS, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *text = frond_json_write (scene);
  FrondPngWriter writer = { frond_file_begin (file, error),
                            options.height,
                            output->depth,
                            output->transparent,
                            text,
                            options.threads ? MIN (options.threads, 256) : g_get_num_processors (),
                            scene->mode == FROND_MODE_ATTRACTOR,
                            frond_scene_is_opaque (scene) };
  return writer.stream
         && frond_file_finish (writer.stream,
                               frond_renderer_stream (renderer, scene, &options,
                                                      options.upward ? write_pfm : write_png,
                                                      &writer, output->cancellable, error),
                               error);
}

static void
tell (const CliOutput *output, const FrondRenderOptions *options, FrondReport report,
      FrondReport *told)
{
  if (*report.note && !g_str_equal (report.note, told->note))
    g_printerr ("frond: %s\n", report.note);
  if (output->verbose)
  {
    g_printerr ("frond: engine %s, backend %s (%s)\n", frond_engine_choices[report.engine].name,
                frond_backend_choices[report.backend].name, report.device);
    g_printerr ("frond: %s; %s\n", _ (report.engine_reason), _ (report.backend_reason));
  }
  /* With every digit, and a point whatever the locale, so that --quality takes it back. */
  g_autoptr (GString) quality = g_string_new (NULL);
  frond_text_append_number (quality, report.quality);
  if (options->time > 0)
    g_printerr ("frond: quality %s\n", quality->str);
  *told = report;
}

/* The number takes the place of %d, %04d or #### in the name, or else goes before the extension. */
static char *
name_frame (const char *path, guint number, guint n_frames)
{
  g_autoptr (GRegex) pattern =
      g_regex_new ("(?:%0?([1-9]?)d|(#+))(?=[^/\\" G_DIR_SEPARATOR_S "]*$)", G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int start = (int) (strrchr (path, '.') - path), end = start,
      digits = MAX ((int) log10 (n_frames) + 1, 4);
  gboolean found =
      g_regex_match (pattern, path, 0, &match) && g_match_info_fetch_pos (match, 0, &start, &end);
  if (found)
    digits = path[start] == '#' ? end - start : g_ascii_digit_value (path[end - 2]);
  return g_strdup_printf ("%.*s%s%0*u%s", start, path, found ? "" : "-", MAX (digits, 1), number,
                          path + end);
}

gboolean
cli_draw (const CliOutput *output, const FrondScene *scene, FrondRenderOptions options,
          GError **error)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  FrondReport told = { 0 };
  CliProgress progress =
      cli_progress_start (output->n_frames ? output->last + 1 - output->first : 1, output->verbose);
  options.progress = cli_progress_show;
  options.progress_data = &progress;
  if (output->n_frames == 0)
  {
    gboolean done = draw_still (output, output->path, renderer, scene, options, error);
    cli_progress_end_picture (&progress);
    if (done)
      tell (output, &options, frond_renderer_get_report (renderer), &told);
    return done;
  }
  g_autoptr (FrondFilm) film =
      frond_film_new (scene, (double) options.width / options.height, error);
  if (!film)
    return FALSE;
  options.steady = TRUE;
  for (guint number = output->first; number <= output->last; number++)
  {
    g_autoptr (FrondScene) still =
        frond_film_get_scene (film, frond_film_get_time (film, number - 1, output->n_frames),
                              output->n_frames, &options.density);
    g_autofree char *path = name_frame (output->path, number, output->n_frames);
    gboolean done = draw_still (output, path, renderer, still, options, error);
    cli_progress_end_picture (&progress);
    if (!done)
    {
      g_prefix_error (error, _ ("frame %u: "), number);
      return FALSE;
    }
    tell (output, &options, frond_renderer_get_report (renderer), &told);
    /* The frames must look alike, so the first one's quality goes for all. */
    if (options.time > 0)
      options.quality = told.quality;
    options.time = 0;
  }
  return TRUE;
}
