#include "scene-procedure.h"

#include "formats/json.h"

static GimpValueArray *
run (GimpProcedure *procedure, GimpProcedureConfig *config, gpointer data)
{
  const FrondSceneProcedure *description = data;
  *description->has_run = TRUE;
  GError *error = NULL;
  g_autoptr (FrondScene) scene = description->make (config, &error);
  GimpValueArray *values = gimp_procedure_new_return_values (
      procedure, scene ? GIMP_PDB_SUCCESS : GIMP_PDB_EXECUTION_ERROR, error);
  if (scene)
    GIMP_VALUES_TAKE_STRING (values, 1, frond_json_write (scene));
  return values;
}

GimpProcedure *
frond_scene_procedure_new (GimpPlugIn *plug_in, FrondSceneProcedure description)
{
  GimpProcedure *procedure =
      gimp_procedure_new (plug_in, description.name, GIMP_PDB_PROC_TYPE_PLUGIN, run,
                          g_memdup2 (&description, sizeof description), g_free);
  gimp_procedure_set_attribution (procedure, "The Frond project", "GPL-3.0-or-later", "2026");
  gimp_procedure_set_documentation (procedure, description.blurb,
                                    _ ("Returns a scene for plug-in-frond, and changes nothing."),
                                    description.name);
  gimp_procedure_add_uint_argument (procedure, "seed", _ ("Seed"),
                                    _ ("The same seed gives the same scene"), 0, G_MAXUINT32, 0,
                                    G_PARAM_READWRITE);
  gimp_procedure_add_string_return_value (procedure, description.result, _ ("Scene"),
                                          _ ("The scene, as text"), "", G_PARAM_READWRITE);
  return procedure;
}
