#include "gegl/tweaks.h"

#include "formats/json.h"
#include "formats/load.h"
#include "formats/presets.h"
#include "plan/survey.h"
#include "render/options.h"

const FrondChoice frond_effort_choices[FROND_N_EFFORTS + 1] = {
  { "normal", N_ ("Normal") },
  { "draft", N_ ("Draft") },
  { "fine", N_ ("Fine") },
  { "finest", N_ ("Finest") },
  { 0 },
};

double
frond_effort_apply (int effort, const FrondScene *scene, double quality)
{
  static const double factors[FROND_N_EFFORTS] = { 1, 0.25, 4, 16 };
  return MIN (factors[effort] * frond_choose_quality (scene, quality), FROND_MAX_QUALITY);
}

static gboolean
move_view (FrondScene *scene, const FrondTweaks *tweaks, double aspect, GError **error)
{
  FrondSurvey survey;
  if (tweaks->zoom == 1 && tweaks->x == 0 && tweaks->y == 0 && tweaks->angle == 0)
    return TRUE;
  if (!frond_survey (scene, &survey, error))
    return FALSE;
  FrondView view = frond_view_resolve (&scene->view, &survey, aspect);
  view.width /= tweaks->zoom;
  view.height /= tweaks->zoom;
  view.rotation += tweaks->angle;
  view.center = frond_affine_apply (frond_affine_invert (frond_view_to_pixels (&view, 1, 1)),
                                    (FrondPoint) { 0.5 - tweaks->x, 0.5 + tweaks->y });
  if (FROND_IS_AUTO (scene->view.height))
    view.height = FROND_AUTO;
  scene->view = view;
  return TRUE;
}

gboolean
frond_tweaks_set_wallpaper (FrondScene *scene, const char *group, GError **error)
{
  if (!group || g_str_equal (group, FROND_OWN_WALLPAPER))
    return TRUE;
  g_autofree char *setting = g_strconcat ("wallpaper=", group, NULL);
  return frond_scene_apply_settings (scene, (char *[]) { setting, NULL }, error);
}

FrondScene *
frond_tweaks_apply (const FrondTweaks *tweaks, double aspect, GError **error)
{
  const char *text = tweaks->preset                  ? tweaks->preset
                     : tweaks->text && *tweaks->text ? tweaks->text
                                                     : "fern";
  g_autoptr (GPtrArray) entries = frond_is_preset_name (text)
                                      ? frond_load_built_in (text, error)
                                      : frond_load_bytes (text, strlen (text), "", error);
  g_autoptr (FrondScene) scene = entries ? frond_entries_pick (entries, NULL, NULL, error) : NULL;
  if (!scene || !move_view (scene, tweaks, aspect, error)
      || !frond_tweaks_set_wallpaper (scene, tweaks->wallpaper, error))
    return NULL;
  scene->tone.exposure = CLAMP (scene->tone.exposure + tweaks->exposure, -30, 30);
  scene->tone.glow = MIN (scene->tone.glow + tweaks->glow, 100);
  scene->seamless |= tweaks->seamless;
  if (tweaks->use_layer)
    frond_scene_use_picture (scene);
  return frond_scene_validate (scene, error) ? g_steal_pointer (&scene) : NULL;
}
