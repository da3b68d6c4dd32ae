#include "request.h"

const FrondChoice frond_target_choices[] = {
  { "current-layer", N_("Current layer") },
    { "new-layer", N_("New layer") }, { 0 },
  };

const FrondChoice frond_background_choices[] = {
  { "auto", N_("Automatic") },
    { "transparent", N_("Transparent") },
      { "color", N_("Color") },
        { "condensation", N_("Condensation") }, { 0 },
      };

const FrondChoice frond_blend_choices[] = {
  { "over", N_("Over") },       { "add", N_("Add") },        { "screen", N_("Screen") },
  { "replace", N_("Replace") }, { "auto", N_("Automatic") }, { 0 },
};

FrondScene *
frond_output_resolve_scene (const FrondOutput *output, const FrondScene *scene)
{
  FrondScene *result = frond_scene_copy (scene);
  if (output->background == FROND_BACKGROUND_CONDENSATION
      && scene->condensation.source == FROND_SOURCE_NONE)
    result->condensation.source = FROND_SOURCE_DISC;
  return result;
}

FrondPixel
frond_output_get_background (const FrondOutput *output, const FrondScene *scene)
{
  if (output->background == FROND_BACKGROUND_TRANSPARENT)
    return (FrondPixel) { 0 };
  if (output->background == FROND_BACKGROUND_COLOR)
    return frond_pixel_from_srgb (output->background_color);
  if (!FROND_IS_AUTO (scene->background[0]))
    return frond_pixel_from_srgb (scene->background);
  return (FrondPixel) { 0, 0, 0, scene->condensation.source != FROND_SOURCE_NONE ? 1 : 0 };
}

FrondRenderOptions
frond_output_get_options (const FrondOutput *output)
{
  return (FrondRenderOptions) {
    .backend = output->backend,
    .engine = output->engine,
    .quality = output->quality,
    .seed = output->seed,
    .threads = (guint) gimp_get_num_processors (),
  };
}

GimpDrawable *
frond_output_get_picture (const FrondOutput *output)
{
  return output->picture_id > 0 && gimp_item_id_is_valid (output->picture_id)
             ? gimp_drawable_get_by_id (output->picture_id)
             : NULL;
}
