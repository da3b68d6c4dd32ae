#include "fit.h"

#include "arguments.h"
#include "formats/entry.h"
#include "formats/json.h"
#include "image/apply.h"
#include "image/progress.h"
#include "image/silhouette.h"
#include "search/fit.h"

GimpProcedure *
frond_fit_procedure_declare (GimpProcedure *procedure)
{
  const GParamFlags flags = G_PARAM_READWRITE;
  gimp_procedure_set_image_types (procedure, "*");
  gimp_procedure_set_sensitivity_mask (procedure, GIMP_PROCEDURE_SENSITIVE_DRAWABLE
                                                      | GIMP_PROCEDURE_SENSITIVE_NO_DRAWABLES);
  gimp_procedure_set_documentation (
      procedure, _ ("Find the maps whose attractor fills a shape"),
      _ ("The shape is the selection, or else the drawable's alpha, or else its ink on paper. "
         "Returns a scene for plug-in-frond, and changes nothing."),
      gimp_procedure_get_name (procedure));
  gimp_procedure_add_uint_argument (procedure, "maps", _ ("Maps"), _ ("How many maps to find"),
                                    FROND_LEAST_FIT_MAPS, FROND_MAX_FIT_MAPS,
                                    FROND_DEFAULT_FIT_MAPS, flags);
  gimp_procedure_add_uint_argument (procedure, "seed", _ ("Seed"),
                                    _ ("The same seed gives the same scene"), 0, G_MAXUINT32, 0,
                                    flags);
  gimp_procedure_add_double_argument (
      procedure, "effort", _ ("Effort"),
      _ ("Do so many times the usual work; 0 means the usual work, or less on a slow computer"), 0,
      FROND_MOST_FIT_EFFORT, 0, flags);
  gimp_procedure_add_string_argument (
      procedure, "start", _ ("Start"),
      _ ("A preset's name, or scene text, whose maps the search starts from"), "", flags);
  gimp_procedure_add_boolean_argument (
      procedure, "whole-image", _ ("Whole image"),
      _ ("Make the scene's view the image's frame, as a new layer needs, and not the drawable's"),
      FALSE, flags);
  gimp_procedure_add_boolean_argument (
      procedure, "whole-copies", _ ("Whole copies"),
      _ ("Every map copies the whole shape, even if that fits poorly"), FALSE, flags);
  gimp_procedure_add_string_return_value (procedure, "scene", _ ("Scene"),
                                          _ ("The fitted scene, as text"), "", flags);
  gimp_procedure_add_double_return_value (
      procedure, "overlap", _ ("Overlap"),
      _ ("An estimate of the intersection over union of the attractor and the shape"), 0, 1, 0,
      flags);
  return procedure;
}

static FrondScene *
load_start (const char *text, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_arguments_load_text (text, error);
  return entries ? frond_entries_pick (entries, NULL, NULL, error) : NULL;
}

static FrondScene *
fit (FrondRequest *request, GimpProcedureConfig *config, double *overlap, GError **error)
{
  FrondFitOptions options = { .threads = (guint) gimp_get_num_processors () };
  g_autofree char *text = NULL;
  guint seed = 0;
  gboolean whole_image = FALSE;
  g_object_get (config, "maps", &options.n_maps, "seed", &seed, "effort", &options.effort, "start",
                &text, "whole-image", &whole_image, "whole-copies", &options.whole_copies, NULL);
  request->output.target = whole_image ? FROND_TARGET_NEW_LAYER : FROND_TARGET_CURRENT_LAYER;
  g_autoptr (FrondShape) shape = frond_silhouette_read (request->image, request->drawable,
                                                        frond_apply_get_area (request), error);
  const gboolean has_start = text && *text;
  g_autoptr (FrondScene) start = shape && has_start ? load_start (text, error) : NULL;
  if (!shape || (has_start && !start))
    return NULL;

  FrondProgressBar bar = frond_progress_bar_start (_ ("Fitting maps to the shape"), 1, NULL);
  options.seed = seed;
  options.start = start;
  options.progress = frond_progress_bar_update;
  options.data = &bar;
  FrondScene *scene = frond_fit (shape, &options, overlap, error);
  gimp_progress_end ();
  return scene;
}

GimpValueArray *
frond_fit_procedure_run (GimpProcedure *procedure, GimpImage *image, GimpDrawable **drawables,
                         GimpProcedureConfig *config)
{
  FrondRequest request = { image,
                           drawables && drawables[0] && !drawables[1] ? drawables[0] : NULL };
  GError *error = NULL;
  double overlap = 0;
  g_autoptr (FrondScene) scene = fit (&request, config, &overlap, &error);
  GimpValueArray *values = gimp_procedure_new_return_values (
      procedure, scene ? GIMP_PDB_SUCCESS : GIMP_PDB_EXECUTION_ERROR, error);
  if (scene)
  {
    GIMP_VALUES_TAKE_STRING (values, 1, frond_json_write (scene));
    GIMP_VALUES_SET_DOUBLE (values, 2, overlap);
  }
  return values;
}
