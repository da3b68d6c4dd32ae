#include "random-procedure.h"

#include "scene-procedure.h"
#include "search/explore.h"

static FrondScene *
make_flame (GimpProcedureConfig *config, GError **error)
{
  g_autofree char *style_name = NULL;
  g_autofree char *palette_name = NULL;
  guint seed = 0;
  int style = FROND_ANY_STYLE;
  g_object_get (config, "seed", &seed, "style", &style_name, "palette", &palette_name, NULL);
  if (!frond_style_find (style_name, &style, error))
    return NULL;
  if (!palette_name || !*palette_name)
    return frond_explore_random_flame (seed, style, NULL);
  const FrondPalette palette = { frond_palette_find (palette_name) };
  if (palette.built_in >= 0)
    return frond_explore_random_flame (seed, style, &palette);
  g_autofree char *shown = frond_printable (palette_name);
  frond_fail (error, FROND_ERROR_INVALID, _ ("there is no palette \"%s\""), shown);
  return NULL;
}

GimpProcedure *
frond_random_procedure_new (GimpPlugIn *plug_in, gboolean *has_run)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  GimpProcedure *procedure = frond_scene_procedure_new (
      plug_in, (FrondSceneProcedure) { FROND_RANDOM_PROCEDURE, _ ("Find a new fractal flame"),
                                       "scene", make_flame, has_run });
  GimpChoice *styles = gimp_choice_new ();
  gimp_choice_add (styles, FROND_ANY_STYLE_NAME, 0, _ ("Any Style"), NULL);
  for (int i = 0; frond_style_choices[i].name; i++)
    gimp_choice_add (styles, frond_style_choices[i].name, i + 1, _ (frond_style_choices[i].label),
                     NULL);
  gimp_procedure_add_choice_argument (procedure, "style", _ ("Style"), _ ("The kind of flame"),
                                      styles, FROND_ANY_STYLE_NAME, flags);
  gimp_procedure_add_string_argument (procedure, "palette", _ ("Palette"),
                                      _ ("A built-in palette, in place of a random one"), "",
                                      flags);
  return procedure;
}
