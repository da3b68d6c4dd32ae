#include "filter.h"

#include "drawing.h"
#include "formats/json.h"
#include "gegl/presets.h"
#include "gegl/tweaks.h"
#include "render/survey.h"

gboolean
frond_filter_check (GimpDrawable *drawable, GError **error)
{
  if (!gegl_has_operation (FROND_OPERATION))
    return frond_fail (
        error, FROND_ERROR_UNSUPPORTED,
        _ ("the live filter (%s) is not installed; the fractal can be drawn as pixels instead"),
        FROND_OPERATION);
  return (drawable && gimp_item_is_layer (GIMP_ITEM (drawable)))
         || frond_fail (error, FROND_ERROR_INVALID,
                        _ ("a live filter needs exactly one selected layer"));
}

/* The topmost of Frond's, or NULL. */
static GimpDrawableFilter *
find_filter (GimpDrawable *drawable)
{
  g_autofree GimpDrawableFilter **filters = gimp_drawable_get_filters (drawable);
  for (GimpDrawableFilter **filter = filters; filter && *filter; filter++)
  {
    g_autofree char *operation = gimp_drawable_filter_get_operation_name (*filter);
    if (g_strcmp0 (operation, FROND_OPERATION) == 0)
      return *filter;
  }
  return NULL;
}

gboolean
frond_filter_read (FrondRequest *request, FrondOutput *output, GError **error)
{
  GimpDrawableFilter *filter = find_filter (request->drawable);
  if (!filter)
    return TRUE;
  g_autofree char *text = NULL;
  g_autofree char *preset = NULL;
  g_autofree char *blend = NULL;
  FrondTweaks tweaks = { 0 };
  gboolean transparent = FALSE;
  int seed = 0;
  g_object_get (gimp_drawable_filter_get_config (filter), "scene", &text, "preset", &preset, "zoom",
                &tweaks.zoom, "x", &tweaks.x, "y", &tweaks.y, "angle", &tweaks.angle, "exposure",
                &tweaks.exposure, "glow", &tweaks.glow, "seamless", &tweaks.seamless, "use-layer",
                &tweaks.use_layer, "transparent", &transparent, "blend", &blend, "quality",
                &output->quality, "seed", &seed, NULL);
  tweaks.text = text;
  tweaks.preset = g_strcmp0 (preset, FROND_NO_PRESET) != 0 ? preset : NULL;
  output->target = FROND_TARGET_FILTER;
  output->seed = (guint) seed;
  output->blend = MAX (frond_choice_parse (frond_output_choice_find ("blend")->choices, "",
                                           blend ? blend : "", NULL),
                       0);
  output->background = transparent ? FROND_BACKGROUND_TRANSPARENT : FROND_BACKGROUND_AUTO;
  output->picture_id = gimp_item_get_id (GIMP_ITEM (request->drawable));
  request->scene = frond_tweaks_apply (&tweaks,
                                       (double) gimp_drawable_get_width (request->drawable)
                                           / gimp_drawable_get_height (request->drawable),
                                       error);
  if (!request->scene)
    g_prefix_error (error, _ ("the scene stored on the layer: "));
  return request->scene != NULL;
}

gboolean
frond_filter_write (const FrondRequest *request, GPtrArray *notes, GError **error)
{
  const FrondOutput *output = &request->output;
  g_autoptr (FrondScene) scene = frond_output_resolve_scene (output, request->scene);
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, error))
    return FALSE;
  GimpDrawable *picture = frond_output_get_picture (output);
  if (scene->condensation.source == FROND_SOURCE_INPUT && picture && picture != request->drawable)
    frond_warn (notes, _ ("a live filter takes its own layer as the condensation picture"));
  if (output->background == FROND_BACKGROUND_COLOR)
    for (int c = 0; c < 3; c++)
      scene->background[c] = CLAMP (output->background_color[c], 0, 1);

  GimpDrawableFilter *old = find_filter (request->drawable);
  GimpDrawableFilter *filter =
      old ? old
          : gimp_drawable_filter_new (request->drawable, FROND_OPERATION, _ ("Frond Fractal"));
  if (!filter)
    return frond_fail_in_gimp (error);
  g_autofree char *text = frond_json_write (scene);
  g_object_set (gimp_drawable_filter_get_config (filter), "scene", text, "preset", FROND_NO_PRESET,
                "zoom", 1.0, "x", 0.0, "y", 0.0, "angle", 0.0, "exposure", 0.0, "glow", 0.0,
                "seamless", FALSE, "use-layer", FALSE, "transparent",
                output->background == FROND_BACKGROUND_TRANSPARENT, "blend",
                frond_output_choice_find ("blend")
                    ->choices[output->blend == FROND_BLEND_AUTO ? FROND_BLEND_OVER : output->blend]
                    .name,
                "quality", output->quality, "seed", (int) (output->seed & G_MAXINT), NULL);
  gimp_drawable_filter_update (filter);
  if (!old)
    gimp_drawable_append_filter (request->drawable, filter);
  gimp_drawable_update (request->drawable, 0, 0, gimp_drawable_get_width (request->drawable),
                        gimp_drawable_get_height (request->drawable));
  return TRUE;
}
