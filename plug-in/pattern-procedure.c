#include "pattern-procedure.h"

#include "arguments.h"
#include "image/apply.h"
#include "image/pattern.h"

static GimpValueArray *
run (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image, GimpDrawable **drawables,
     GimpProcedureConfig *config, gpointer has_run)
{
  FrondRequest request = { image,
                           drawables && drawables[0] && !drawables[1] ? drawables[0] : NULL };
  frond_arguments_read_output (config, &request);
  request.output.target = FROND_TARGET_NEW_LAYER;
  g_autofree char *name = NULL;
  int width = 0, height = 0;
  g_object_get (config, "name", &name, "width", &width, "height", &height, NULL);
  const GeglRectangle area = frond_apply_get_area (&request),
                      tile = { 0, 0, width ? width : area.width, height ? height : area.height };

  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  FrondOutcome outcome = { 0 };
  GError *error = NULL;
  GimpPattern *pattern = NULL;
  if (frond_arguments_read_scene (config, &request, notes, &error))
    pattern = frond_pattern_make (&request, tile, name, NULL, &outcome, notes, &error);
  GimpValueArray *values = gimp_procedure_new_return_values (
      procedure, pattern ? GIMP_PDB_SUCCESS : GIMP_PDB_EXECUTION_ERROR, error);
  if (pattern)
  {
    g_value_set_object (gimp_value_array_index (values, 1), pattern);
    frond_arguments_return_outcome (values, &outcome, notes);
  }
  g_free (outcome.report);
  frond_scene_free (request.scene);
  *(gboolean *) has_run = TRUE;
  return values;
}

GimpProcedure *
frond_pattern_procedure_new (GimpPlugIn *plug_in, gboolean *has_run)
{
  GimpProcedure *procedure = gimp_image_procedure_new (
      plug_in, FROND_PATTERN_PROCEDURE, GIMP_PDB_PROC_TYPE_PLUGIN, run, has_run, NULL);
  gimp_procedure_set_image_types (procedure, "*");
  gimp_procedure_set_sensitivity_mask (procedure, GIMP_PROCEDURE_SENSITIVE_DRAWABLE
                                                      | GIMP_PROCEDURE_SENSITIVE_DRAWABLES
                                                      | GIMP_PROCEDURE_SENSITIVE_NO_DRAWABLES);
  gimp_procedure_set_documentation (
      procedure, _ ("Make a fractal tile a pattern"),
      _ ("Draws the scene as a seamless tile, saves that among your patterns, and makes it the "
         "active one. The image is not changed."),
      FROND_PATTERN_PROCEDURE);
  gimp_procedure_set_attribution (procedure, "The Frond project", "GPL-3.0-or-later", "2026");
  frond_arguments_declare (procedure, FROND_PRODUCT_PATTERN);
  return procedure;
}
