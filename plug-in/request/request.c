#include "request/request.h"

static const FrondChoice targets[] = {
  { "current-layer", N_ ("Current layer") },
  { "new-layer", N_ ("New layer") },
  { "filter", N_ ("Live filter") },
  { 0 },
};

static const FrondChoice backgrounds[] = {
  { "auto", N_ ("Automatic") },
  { "transparent", N_ ("Transparent") },
  { "color", N_ ("Color") },
  { "condensation", N_ ("Condensation") },
  { 0 },
};

static const FrondChoice blends[] = {
  { "over", N_ ("Over") },       { "add", N_ ("Add") },        { "screen", N_ ("Screen") },
  { "replace", N_ ("Replace") }, { "auto", N_ ("Automatic") }, { 0 },
};

const FrondOutputChoice frond_output_choices[] = {
  { "target", N_ ("Target"),
    N_ ("Paint on the selected layer, mask or channel, or on a new layer of the image's size; or "
        "give the layer a filter that stays editable"),
    targets, FROND_TARGET_CURRENT_LAYER, offsetof (FrondOutput, target) },
  { "backend", N_ ("Back end"),
    N_ ("Automatic takes a hardware GPU where that is faster, and otherwise the CPU. GPU takes a "
        "software driver too, and fails rather than fall back"),
    frond_backend_choices, FROND_BACKEND_AUTO, offsetof (FrondOutput, backend) },
  { "engine", N_ ("Engine"),
    N_ ("Feedback has no noise; the chaos game is sharper, and draws every scene; mesh is feedback "
        "with triangles, for comparison"),
    frond_engine_choices, FROND_ENGINE_AUTO, offsetof (FrondOutput, engine) },
  { "blend", N_ ("Blend"),
    N_ ("How the picture meets what the layer holds, or a new layer's mode. Automatic is over, but "
        "replaces the picture on a layer that Frond made"),
    blends, FROND_BLEND_AUTO, offsetof (FrondOutput, blend) },
  { "background", N_ ("Background"),
    N_ ("Automatic is the scene's own color, or black under condensation, or else transparent. "
        "Condensation adds a glow to a scene that has none"),
    backgrounds, FROND_BACKGROUND_AUTO, offsetof (FrondOutput, background) },
  { 0 },
};

const FrondOutputChoice *
frond_output_choice_find (const char *name)
{
  const FrondOutputChoice *choice = frond_output_choices;
  while (!g_str_equal (choice->name, name))
    choice++;
  return choice;
}

void
frond_output_set_device (FrondOutput *output, const char *device)
{
  output->device = device && *device ? g_intern_string (device) : NULL;
}

gboolean
frond_output_equal (const FrondOutput *a, const FrondOutput *b)
{
  for (int c = 0; c < 3; c++)
    if (a->background_color[c] != b->background_color[c])
      return FALSE;
  return a->target == b->target && a->blend == b->blend && a->background == b->background
         && a->backend == b->backend && a->engine == b->engine && a->quality == b->quality
         && a->time == b->time && a->device == b->device && a->seed == b->seed
         && a->memory == b->memory && a->n_frames == b->n_frames && a->delay == b->delay
         && a->picture_id == b->picture_id && a->overwrite == b->overwrite;
}

FrondScene *
frond_output_resolve_scene (const FrondOutput *output, const FrondScene *scene)
{
  FrondScene *result = frond_scene_copy (scene);
  if (output->background == FROND_BACKGROUND_CONDENSATION
      && scene->condensation.source == FROND_SOURCE_NONE)
    result->condensation.source = FROND_SOURCE_DISC;
  return result;
}

FrondMatte
frond_output_get_background (const FrondOutput *output, const FrondScene *scene,
                             FrondOpacity otherwise)
{
  return frond_background_choose (
      scene, output->background == FROND_BACKGROUND_TRANSPARENT ? FROND_OPACITY_NEVER : otherwise,
      output->background == FROND_BACKGROUND_COLOR ? output->background_color : NULL);
}

FrondRenderOptions
frond_output_get_options (const FrondOutput *output, const FrondScene *scene)
{
  FrondRenderOptions options = {
    .backend = output->backend,
    .device = output->device,
    .engine = output->engine,
    .quality = frond_choose_quality (scene, output->quality),
    .seed = output->seed,
    .memory = output->memory,
    .background = frond_output_get_background (output, scene, FROND_OPACITY_AUTO),
  };
  return options;
}

gboolean
frond_output_covers (const FrondOutput *output, const FrondScene *scene)
{
  return output->blend != FROND_BLEND_ADD && output->blend != FROND_BLEND_SCREEN
         && (output->background == FROND_BACKGROUND_CONDENSATION
             || frond_output_get_options (output, scene).background.opaque);
}

GimpDrawable *
frond_output_get_picture (const FrondOutput *output)
{
  return output->picture_id > 0 && gimp_item_id_is_valid (output->picture_id)
                 && gimp_item_id_is_drawable (output->picture_id)
             ? gimp_drawable_get_by_id (output->picture_id)
             : NULL;
}
