#include "render/options.h"

#include "plan/plan.h"

const FrondChoice frond_backend_choices[] = {
  { "auto", N_ ("Automatic") },
  { "gpu", N_ ("GPU") },
  { "cpu", N_ ("CPU") },
  { 0 },
};

const FrondChoice frond_engine_choices[] = {
  { "auto", N_ ("Automatic") },
  { "feedback", N_ ("Feedback") },
  { "chaos", N_ ("Chaos game") },
  { "mesh", N_ ("Mesh") },
  { 0 },
};

void
frond_report_add_note (FrondReport *report, const char *note)
{
  if (strstr (report->note, note))
    return;
  if (*report->note)
    g_strlcat (report->note, "; ", sizeof report->note);
  g_strlcat (report->note, note, sizeof report->note);
}

double
frond_choose_quality (const FrondScene *scene, double quality)
{
  return quality > 0                      ? quality
         : FROND_IS_AUTO (scene->quality) ? FROND_DEFAULT_QUALITY
                                          : scene->quality;
}

double
frond_render_options_get_quality (const FrondRenderOptions *options, const FrondScene *scene)
{
  if (options->time > 0 && options->quality == 0)
    return MIN (floor (FROND_MAX_SAMPLES / options->width / options->height), FROND_MAX_QUALITY);
  return frond_choose_quality (scene, options->quality);
}

gboolean
frond_render_options_check (const FrondRenderOptions *options, const FrondScene *scene,
                            GError **error)
{
  if (options->width < 1 || options->height < 1 || options->width > FROND_MAX_SIDE
      || options->height > FROND_MAX_SIDE)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the size is %dx%d, but a picture has 1 to %d pixels a side"),
                       options->width, options->height, FROND_MAX_SIDE);
  double samples =
      frond_render_options_get_quality (options, scene) * options->width * options->height;
  if (options->quality <= FROND_MAX_QUALITY && samples > FROND_MAX_SAMPLES)
    return frond_fail (
        error, FROND_ERROR_INVALID,
        _ ("the size and the quality ask for %.2g samples, but a picture may have at most %.0g"),
        samples, FROND_MAX_SAMPLES);
  if (!(options->quality >= 0 && options->quality <= FROND_MAX_QUALITY))
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the quality is %g, but may be at most %.0f"),
                       options->quality, FROND_MAX_QUALITY);
  if (!(options->time >= 0 && options->time <= FROND_MAX_TIME))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the time is %g seconds, but may be at most %.0f"), options->time,
                       FROND_MAX_TIME);
  if (frond_scene_needs_picture (scene) && !options->input && frond_scene_steals_colors (scene))
    return frond_fail (
        error, FROND_ERROR_INVALID,
        _ ("the scene's coloring is \"picture\", but no picture or layer was given for it"));
  if (frond_scene_needs_picture (scene) && !options->input)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the scene's condensation source is \"input\", but no picture or layer "
                          "was given for it"));
  return TRUE;
}
