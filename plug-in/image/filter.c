#include "image/filter.h"

#include "formats/json.h"
#include "gegl/budget.h"
#include "gegl/presets.h"
#include "gegl/tweaks.h"
#include "image/drawing.h"
#include "image/filter-stack.h"

#define TRIAL_SIDE 32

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

GimpDrawableFilter *
frond_filter_find (GimpDrawable *drawable)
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
  GimpDrawableFilter *filter = frond_filter_find (request->drawable);
  if (!filter)
    return TRUE;
  g_autofree char *text = NULL;
  g_autofree char *preset = NULL;
  g_autofree char *blend = NULL;
  g_autofree char *wallpaper = NULL;
  g_autofree char *effort = NULL;
  FrondTweaks tweaks = { 0 };
  gboolean transparent = FALSE;
  int seed = 0;
  GeglColor *matte = NULL;
  g_object_get (gimp_drawable_filter_get_config (filter), "scene", &text, "preset", &preset, "zoom",
                &tweaks.zoom, "x", &tweaks.x, "y", &tweaks.y, "angle", &tweaks.angle, "exposure",
                &tweaks.exposure, "glow", &tweaks.glow, "seamless", &tweaks.seamless, "use-layer",
                &tweaks.use_layer, "transparent", &transparent, "blend", &blend, "quality",
                &output->quality, "seed", &seed, "matte", &matte, "wallpaper", &wallpaper, "effort",
                &effort, NULL);
  if (matte)
    gegl_color_get_pixel (matte, babl_format ("R'G'B' double"), output->background_color);
  g_clear_object (&matte);
  tweaks.text = text;
  tweaks.wallpaper = wallpaper;
  tweaks.preset = g_strcmp0 (preset, FROND_NO_PRESET) != 0 ? preset : NULL;
  output->target = FROND_TARGET_FILTER;
  output->seed = (guint) seed;
  output->time = 0;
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
  const int chosen = frond_choice_parse (frond_effort_choices, "", effort ? effort : "", NULL);
  if (request->scene && chosen > 0)
    output->quality = frond_effort_apply (chosen, request->scene, output->quality);
  return request->scene != NULL;
}

static FrondRenderOptions
get_asked (const FrondRequest *request)
{
  return (FrondRenderOptions) {
    gimp_drawable_get_width (request->drawable), gimp_drawable_get_height (request->drawable),
    .quality = frond_choose_quality (request->scene, request->output.quality)
  };
}

double
frond_filter_get_quality (const FrondRequest *request)
{
  g_autoptr (FrondScene) scene = frond_output_resolve_scene (&request->output, request->scene);
  FrondRenderOptions options = get_asked (request);
  frond_budget_apply (scene, &options);
  return options.quality;
}

char *
frond_filter_describe_limits (const FrondRequest *request)
{
  g_autoptr (FrondScene) scene = frond_output_resolve_scene (&request->output, request->scene);
  const FrondRenderOptions asked = get_asked (request);
  FrondRenderOptions given = asked;
  frond_budget_apply (scene, &given);
  g_autoptr (GPtrArray) lowered = g_ptr_array_new_with_free_func (g_free);
  if (given.quality < asked.quality)
    frond_warn (lowered, _ ("quality %.7g instead of %.7g"), round (10 * given.quality) / 10,
                asked.quality);
  if (scene->tone.supersample < request->scene->tone.supersample)
    frond_warn (lowered, _ ("supersampling %g instead of %g"), scene->tone.supersample,
                request->scene->tone.supersample);
  if (given.width < asked.width || given.height < asked.height)
    frond_warn (lowered, _ ("%dx%d pixels, scaled up"), given.width, given.height);
  if (lowered->len == 0)
    return NULL;
  g_ptr_array_add (lowered, NULL);
  g_autofree char *list = g_strjoinv (", ", (GStrv) lowered->pdata);
  return g_strdup_printf (_ ("A live filter's work is limited, so its quality is lowered: %s. "
                             "Drawing on a layer has no such limit."),
                          list);
}

/* The operation has no way to report a scene that it cannot draw, so that is found out here. */
static gboolean
can_draw (const FrondScene *scene, GimpDrawable *drawable, GError **error)
{
  const int width = gimp_drawable_get_width (drawable),
            height = gimp_drawable_get_height (drawable);
  const double scale = MIN ((double) TRIAL_SIDE / MAX (width, height), 1);
  g_autoptr (FrondScene) small = frond_scene_copy (scene);
  g_autoptr (FrondImage) input = frond_image_new (1, 1, NULL);
  FrondRenderOptions options = { (int) ceil (scale * width), (int) ceil (scale * height),
                                 .quality = 1, .input = input };
  frond_budget_apply (small, &options);
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondImage) picture = frond_renderer_render (renderer, small, &options, NULL, error);
  return picture && frond_check_zoom (scene, width, height, error);
}

/* A FrondFilterSetup for a request whose scene is resolved. */
static void
set_properties (GObject *config, gconstpointer data)
{
  const FrondRequest *request = data;
  const FrondOutput *output = &request->output;
  g_autofree char *text = frond_json_write (request->scene);
  const int automatic =
      frond_scene_copies_picture (request->scene) ? FROND_BLEND_REPLACE : FROND_BLEND_OVER;
  const int blend = output->blend == FROND_BLEND_AUTO ? automatic : output->blend;
  GeglColor *matte = gegl_color_new (NULL);
  gegl_color_set_pixel (matte, babl_format ("R'G'B' double"), output->background_color);
  g_object_set (config, "scene", text, "preset", FROND_NO_PRESET, "zoom", 1.0, "x", 0.0, "y", 0.0,
                "angle", 0.0, "exposure", 0.0, "glow", 0.0, "seamless", FALSE, "use-layer", FALSE,
                "transparent", output->background == FROND_BACKGROUND_TRANSPARENT, "blend",
                frond_output_choice_find ("blend")->choices[blend].name, "matte", matte, "quality",
                output->quality, "seed", (int) (output->seed & G_MAXINT), "wallpaper",
                FROND_OWN_WALLPAPER, "effort", frond_effort_choices[0].name, NULL);
  g_object_unref (matte);
}

static gboolean
add_filter (const FrondRequest *request, GError **error)
{
  GimpDrawableFilter *filter =
      gimp_drawable_filter_new (request->drawable, FROND_OPERATION, _ ("Frond Live Filter"));
  if (!filter)
    return frond_fail_in_gimp (error);
  set_properties (G_OBJECT (gimp_drawable_filter_get_config (filter)), request);
  gimp_drawable_append_filter (request->drawable, filter);
  return gimp_pdb_get_last_status (gimp_get_pdb ()) == GIMP_PDB_SUCCESS
         || frond_fail_in_gimp (error);
}

gboolean
frond_filter_write (const FrondRequest *request, GPtrArray *notes, GError **error)
{
  const FrondOutput *output = &request->output;
  GimpDrawable *layer = request->drawable, *picture = frond_output_get_picture (output);
  g_autoptr (FrondScene) scene = frond_output_resolve_scene (output, request->scene);
  if (output->background == FROND_BACKGROUND_COLOR)
  {
    scene->transparent = FALSE;
    scene->gradient.kind = FROND_GRADIENT_NONE;
    for (int c = 0; c < 3; c++)
      scene->background[c] = CLAMP (output->background_color[c], 0, 1);
  }
  if (!can_draw (scene, layer, error))
    return FALSE;
  if (frond_scene_needs_picture (scene) && picture && picture != layer)
    frond_warn (notes, _ ("a live filter takes its own layer as the picture"));
  g_autofree char *limits = frond_filter_describe_limits (request);
  if (limits)
    frond_warn (notes, "%s", limits);

  FrondRequest resolved = *request;
  resolved.scene = scene;
  GimpDrawableFilter *old = frond_filter_find (layer);
  if (!old && !add_filter (&resolved, error))
    return FALSE;
  if (old && !frond_filter_stack_change (layer, old, set_properties, &resolved))
    frond_warn (notes, _ ("this change cannot be undone, because GIMP would lose a mask or a "
                          "setting of the layer's filters"));
  gimp_drawable_update (layer, 0, 0, gimp_drawable_get_width (layer),
                        gimp_drawable_get_height (layer));
  return TRUE;
}
