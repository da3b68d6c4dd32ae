#include "mutate-procedure.h"

#include "arguments.h"
#include "formats/entry.h"
#include "scene-procedure.h"
#include "search/breeding.h"
#include "search/explore.h"

static FrondScene *
load (const char *text, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_arguments_load_text (text ? text : "", error);
  return entries ? frond_entries_pick (entries, NULL, NULL, error) : NULL;
}

static FrondScene *
breed (GimpProcedureConfig *config, GError **error)
{
  g_autofree char *text = NULL;
  g_autofree char *traits = NULL;
  g_autofree char *other = NULL;
  guint seed = 0;
  FrondBreeding breeding = { 0 };
  g_object_get (config, "scene", &text, "seed", &seed, "amount", &breeding.amount, "vary", &traits,
                "cross", &other, NULL);
  g_autoptr (FrondScene) scene = load (text, error);
  if (!scene || !frond_traits_parse (traits ? traits : "", &breeding.traits, error))
    return NULL;
  const gboolean crosses = other && *other;
  g_autoptr (FrondScene) partner = crosses ? load (other, error) : NULL;
  breeding.seed = seed;
  breeding.partner = partner;
  return crosses && !partner ? NULL : frond_breed (scene, breeding, error);
}

GimpProcedure *
frond_mutate_procedure_new (GimpPlugIn *plug_in, gboolean *has_run)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  GimpProcedure *procedure = frond_scene_procedure_new (
      plug_in, (FrondSceneProcedure) { FROND_MUTATE_PROCEDURE,
                                       _ ("Mutate a scene, or cross it with another"), "child",
                                       breed, has_run });
  gimp_procedure_add_string_argument (procedure, "scene", _ ("Scene"),
                                      _ ("A preset's name, or scene text in any format"),
                                      FROND_DEFAULT_PRESET, flags);
  gimp_procedure_add_double_argument (procedure, "amount", _ ("Amount"),
                                      _ ("How far the mutations stray"), 0, 1,
                                      FROND_DEFAULT_MUTATION, flags);
  gimp_procedure_add_string_argument (procedure, "vary", _ ("Vary"),
                                      _ ("What may change: any of shape,variations,colors"),
                                      "shape,variations,colors", flags);
  gimp_procedure_add_string_argument (procedure, "cross", _ ("Cross with"),
                                      _ ("Take the changes from this scene"), "", flags);
  return procedure;
}
