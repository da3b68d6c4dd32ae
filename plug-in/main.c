/* Registers the procedures, and runs them. */
#include "arguments.h"
#include "base/language.h"
#include "conversions.h"
#include "dialog/dialog.h"
#include "dialog/library/recovery.h"
#include "fit.h"
#include "image/animate.h"
#include "image/apply.h"
#include "image/filter.h"
#include "image/ownership.h"
#include "image/paintable.h"
#include "mutate-procedure.h"
#include "pattern-procedure.h"
#include "random-procedure.h"

#define PROCEDURE "plug-in-frond"
#define ANIMATE "plug-in-frond-animate"
#define FIT "plug-in-frond-fit"

#define FROND_TYPE_PLUG_IN (frond_plug_in_get_type ())
G_DECLARE_FINAL_TYPE (FrondPlugIn, frond_plug_in, FROND, PLUG_IN, GimpPlugIn)

struct _FrondPlugIn
{
  GimpPlugIn parent;
  gboolean has_run;
};

G_DEFINE_TYPE (FrondPlugIn, frond_plug_in, GIMP_TYPE_PLUG_IN)

/* The editor opens on the layer's own scene, or else on the last one. It opens whatever is wrong
 * with those, and says so. */
static void
choose_starting_scene (GimpProcedureConfig *config, FrondRequest *request, GPtrArray *warnings)
{
  g_autoptr (GError) error = NULL;
  if (request->drawable && frond_filter_read (request, &request->output, &error) && request->scene)
    return;
  if (request->drawable && !error && frond_arguments_read_layer (request, &request->output, &error)
      && request->scene)
  {
    request->output.target = FROND_TARGET_CURRENT_LAYER;
    return;
  }
  if (!frond_arguments_read_scene (config, request, warnings, error ? NULL : &error))
  {
    g_clear_pointer (&request->scene, frond_scene_free);
    g_object_set (config, "scene", FROND_DEFAULT_PRESET, "file", NULL, "entry", "", "set", "",
                  "gradient", "", "palette-file", NULL, NULL);
    frond_arguments_read_scene (config, request, warnings, NULL);
  }
  if (error)
    frond_warn (warnings, "%s", error->message);
}

static gboolean
is_animation (GimpProcedure *procedure)
{
  return g_str_equal (gimp_procedure_get_name (procedure), ANIMATE);
}

/* One run of a procedure. */
typedef struct
{
  GimpProcedure *procedure;
  GimpRunMode mode;
  GimpProcedureConfig *config;
  GPtrArray *notes;
  /* What has been drawn, or else why not. */
  GimpImage *image;
  GimpDrawable *drawable;
  FrondOutcome outcome;
  GError *error;
} Call;

/* A FrondDrawFunc for a Call. */
static gboolean
draw (const FrondRequest *request, const FrondMonitor *monitor, gpointer data)
{
  Call *call = data;
  guint first = 1, last = 0;
  if (is_animation (call->procedure) && call->mode == GIMP_RUN_NONINTERACTIVE)
    g_object_get (call->config, "first-frame", &first, "last-frame", &last, NULL);
  if (request->animate)
    call->image = frond_animate (request, first, last ? last : request->output.n_frames, monitor,
                                 &call->outcome, call->notes, &call->error);
  else
    call->drawable = frond_apply (request, monitor, &call->outcome, call->notes, &call->error);
  if (!g_error_matches (call->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return TRUE;
  gimp_progress_end ();
  g_clear_error (&call->error);
  g_clear_pointer (&call->outcome.report, g_free);
  g_ptr_array_set_size (call->notes, 0);
  return FALSE;
}

static GimpValueArray *
conclude (Call *call, const FrondRequest *request)
{
  if (call->error && call->mode == GIMP_RUN_INTERACTIVE && frond_recovery_is_kept ())
    g_prefix_error (&call->error, _ ("The scene is kept, and the editor will offer it again: "));
  if (call->error)
    return gimp_procedure_new_return_values (call->procedure, GIMP_PDB_EXECUTION_ERROR,
                                             call->error);
  if (call->mode != GIMP_RUN_NONINTERACTIVE && request->new_image)
    gimp_display_new (call->image);
  if (call->mode != GIMP_RUN_NONINTERACTIVE)
    gimp_displays_flush ();

  GimpValueArray *values =
      gimp_procedure_new_return_values (call->procedure, GIMP_PDB_SUCCESS, NULL);
  if (is_animation (call->procedure))
    GIMP_VALUES_SET_IMAGE (values, 1, call->image);
  else
    GIMP_VALUES_SET_DRAWABLE (values, 1, call->drawable);
  frond_arguments_return_outcome (values, &call->outcome, call->notes);
  return values;
}

static void
look_at_drawable (FrondRequest *request, GimpRunMode run_mode)
{
  const int target = request->output.target;
  /* A script may name one image and a drawable of another, whose selection and undo then count. */
  if (target != FROND_TARGET_NEW_LAYER)
    request->image = gimp_item_get_image (GIMP_ITEM (request->drawable));
  if (target == FROND_TARGET_CURRENT_LAYER || run_mode == GIMP_RUN_INTERACTIVE)
    frond_ownership_find (request);
}

static GimpValueArray *
run (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image, GimpDrawable **drawables,
     GimpProcedureConfig *config, gpointer unused)
{
  FrondRequest request = { image,
                           drawables && drawables[0] && !drawables[1] ? drawables[0] : NULL };
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  frond_arguments_read_output (config, &request);
  request.animate = request.new_image = is_animation (procedure);
  if (request.animate && run_mode == GIMP_RUN_NONINTERACTIVE)
    g_object_get (config, "new-image", &request.new_image, NULL);

  if (request.drawable && !request.animate && frond_paintable_is_attached (request.drawable))
    look_at_drawable (&request, run_mode);

  Call call = { procedure, run_mode, config, notes };
  gboolean confirmed = TRUE;
  if (run_mode == GIMP_RUN_INTERACTIVE)
  {
    choose_starting_scene (config, &request, notes);
    confirmed = frond_dialog_run (&request, notes, draw, &call);
    if (confirmed)
      frond_arguments_write (config, &request);
  }
  else if (frond_arguments_read_scene (config, &request, notes, &call.error))
    draw (&request, NULL, &call);

  GimpValueArray *values =
      confirmed ? conclude (&call, &request)
                : gimp_procedure_new_return_values (procedure, GIMP_PDB_CANCEL, NULL);
  g_free (call.outcome.report);
  /* After a failure the recovery file is all that is left of the edits. */
  if (run_mode == GIMP_RUN_INTERACTIVE
      && GIMP_VALUES_GET_ENUM (values, 0) != GIMP_PDB_EXECUTION_ERROR)
    frond_recovery_forget ();
  frond_scene_free (request.scene);
  FROND_PLUG_IN (gimp_procedure_get_plug_in (procedure))->has_run = TRUE;
  return values;
}

static GimpValueArray *
run_fit (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image, GimpDrawable **drawables,
         GimpProcedureConfig *config, gpointer unused)
{
  FROND_PLUG_IN (gimp_procedure_get_plug_in (procedure))->has_run = TRUE;
  return frond_fit_procedure_run (procedure, image, drawables, config);
}

static GList *
query_procedures (GimpPlugIn *plug_in)
{
  GList *names = g_list_append (g_list_append (NULL, g_strdup (PROCEDURE)), g_strdup (ANIMATE));
  names = g_list_append (names, g_strdup (FROND_RANDOM_PROCEDURE));
  names = g_list_append (names, g_strdup (FROND_MUTATE_PROCEDURE));
  return g_list_append (g_list_append (names, g_strdup (FIT)), g_strdup (FROND_PATTERN_PROCEDURE));
}

static GimpProcedure *
create_procedure (GimpPlugIn *plug_in, const char *name)
{
  /* Declaring a colour argument already needs babl. */
  frond_conversions_start ();
  if (g_str_equal (name, FROND_PATTERN_PROCEDURE))
    return frond_pattern_procedure_new (plug_in, &FROND_PLUG_IN (plug_in)->has_run);
  if (g_str_equal (name, FROND_MUTATE_PROCEDURE))
    return frond_mutate_procedure_new (plug_in, &FROND_PLUG_IN (plug_in)->has_run);
  if (g_str_equal (name, FROND_RANDOM_PROCEDURE))
    return frond_random_procedure_new (plug_in, &FROND_PLUG_IN (plug_in)->has_run);
  const gboolean fits = g_str_equal (name, FIT);
  GimpProcedure *procedure = gimp_image_procedure_new (plug_in, name, GIMP_PDB_PROC_TYPE_PLUGIN,
                                                       fits ? run_fit : run, NULL, NULL);
  gimp_procedure_set_attribution (procedure, "The Frond project", "GPL-3.0-or-later", "2026");
  if (fits)
    return frond_fit_procedure_declare (procedure);
  gimp_procedure_set_image_types (procedure, "RGB*, GRAY*");
  gimp_procedure_set_sensitivity_mask (procedure, GIMP_PROCEDURE_SENSITIVE_DRAWABLE
                                                      | GIMP_PROCEDURE_SENSITIVE_DRAWABLES
                                                      | GIMP_PROCEDURE_SENSITIVE_NO_DRAWABLES);
  gimp_procedure_set_menu_label (procedure, is_animation (procedure) ? _ ("Frond _Animation…")
                                                                     : _ ("F_rond IFS…"));
  gimp_procedure_add_menu_path (procedure, is_animation (procedure)
                                               ? "<Image>/Filters/Animation"
                                               : "<Image>/Filters/Render/Fractals");
  if (is_animation (procedure))
    gimp_procedure_set_documentation (
        procedure, _ ("Animate an iterated function system fractal"),
        _ ("Makes one layer for each frame of a loop in which the maps spin, or of a morph from "
           "one scene to another. GIMP's playback and GIF export take the layers as they are."),
        name);
  else
    gimp_procedure_set_documentation (
        procedure, _ ("Draw an iterated function system fractal"),
        _ ("Renders the attractor of an iterated function system, or its condensation background, "
           "on the GPU or the CPU, and composites it into the current layer or a new one as one "
           "undo "
           "step. The scene is stored on the layer, so that it can be edited again."),
        name);
  frond_arguments_declare (procedure, is_animation (procedure) ? FROND_PRODUCT_ANIMATION
                                                               : FROND_PRODUCT_PICTURE);
  return procedure;
}

/* GIMP would look only in the plug-in's folder, but the filter and the command line share these. */
static gboolean
set_i18n (GimpPlugIn *plug_in, const char *name, char **domain, char **folder)
{
  frond_language_init ();
  return FALSE;
}

/* GIMP closes the pipe as soon as it has a procedure's results. libgimp would write one more
 * message after this, and warn of a broken pipe whenever GIMP has been the quicker. */
static void
quit (GimpPlugIn *plug_in)
{
  if (!FROND_PLUG_IN (plug_in)->has_run)
    return;
  frond_conversions_save ();
  exit (EXIT_SUCCESS); /* NOLINT(concurrency-mt-unsafe): no other thread is at work */
}

static void
frond_plug_in_class_init (FrondPlugInClass *class)
{
  GimpPlugInClass *plug_in = GIMP_PLUG_IN_CLASS (class);
  plug_in->query_procedures = query_procedures;
  plug_in->create_procedure = create_procedure;
  plug_in->set_i18n = set_i18n;
  plug_in->quit = quit;
}

static void
frond_plug_in_init (FrondPlugIn *plug_in)
{
}

static GType
prepare_process (void)
{
  frond_conversions_prepare ();
  return FROND_TYPE_PLUG_IN;
}

GIMP_MAIN (prepare_process ())
