#include "render/calibration.h"

#define SIDE 768
#define CHAOS_SECONDS 0.15
#define WARM_UP_SIDE 64 /* of a first picture, which waits for the compiler and is not timed */

static const struct
{
  const char *name;
  FrondEngine engine;
  FrondMode mode;
  gboolean bent; /* two of the three maps have variations */
  double quality;
} workloads[FROND_N_WORKLOADS] = {
  [FROND_WORKLOAD_COPIES] = { "copies", FROND_ENGINE_FEEDBACK, FROND_MODE_MEASURE, FALSE, 100 },
  [FROND_WORKLOAD_WARPS] = { "warps", FROND_ENGINE_FEEDBACK, FROND_MODE_MEASURE, TRUE, 4 },
  [FROND_WORKLOAD_ESCAPE] = { "escape", FROND_ENGINE_FEEDBACK, FROND_MODE_ESCAPE, FALSE, 100 },
  [FROND_WORKLOAD_WORDS] = { "words", FROND_ENGINE_CHAOS, FROND_MODE_MEASURE, FALSE, 2000 },
  [FROND_WORKLOAD_FLAME] = { "flame", FROND_ENGINE_CHAOS, FROND_MODE_MEASURE, TRUE, 2000 },
};

static FrondScene *
make_scene (FrondWorkload workload)
{
  static const FrondAffine maps[] = { { 0.6, 0.1, -0.1, 0.6, -0.4, -0.3 },
                                      { 0.6, -0.2, 0.2, 0.6, 0.4, -0.3 },
                                      { 0.6, 0, 0, 0.6, 0, 0.4 } };
  static const char *const variations[] = { "linear", "swirl", "spherical" };
  FrondScene *scene = frond_scene_new ();
  scene->mode = workloads[workload].mode;
  scene->coloring = FROND_COLORING_BLEND;
  for (gsize i = 0; i < G_N_ELEMENTS (maps); i++)
  {
    FrondMap *map = frond_scene_add_map (scene, maps[i]);
    if (workloads[workload].bent)
      map->terms[0].kind = frond_variation_find (variations[i]);
  }
  return scene;
}

/* Returns the seconds for each unit of quality; a failure is left in the task. */
static double
time_draw (const FrondRenderCall *call, FrondWorkload workload, int side)
{
  const gboolean timed = side == SIDE;
  g_autoptr (FrondPlan) plan = frond_task_ok (call->task)
                                   ? frond_plan_new (call->scene, side, side, &call->task->error)
                                   : NULL;
  if (!plan)
    return 0;
  plan->quality = timed ? workloads[workload].quality : 1;
  const FrondMeasureRequest request = {
    plan, *plan, call->task->memory, { .seconds = CHAOS_SECONDS }, .yield = FROND_YIELD_MEASURE
  };
  g_auto (FrondMeasure) measure = { 0 };
  const double started = frond_get_seconds ();
  frond_image_free (frond_measure_draw (&measure, &request, call).image);
  return frond_task_ok (call->task) ? (frond_get_seconds () - started) / measure.reached : 0;
}

static double
time_workload (const FrondRenderCall *given, FrondBackendKind kind, FrondWorkload workload,
               FrondTask *task)
{
  g_autoptr (FrondScene) scene = make_scene (workload);
  FrondReport report = { 0 };
  const FrondRenderCall call = {
    given->backends, scene, { .backend = kind, .engine = workloads[workload].engine }, &report, task
  };
  time_draw (&call, workload, WARM_UP_SIDE);
  return time_draw (&call, workload, SIDE);
}

/* Sets each workload's key in @group to the time on @kind over the time on the CPU. */
static gboolean
measure_ratios (const FrondRenderCall *call, FrondBackendKind kind, GKeyFile *file,
                const char *group)
{
  /* Whatever this render is limited to, the result is for all later ones. */
  FrondTask task = { g_get_num_processors (), (gsize) FROND_DEFAULT_MEMORY << 20,
                     call->task->cancellable };
  for (FrondWorkload workload = 0; workload < FROND_N_WORKLOADS && frond_task_ok (&task);
       workload++)
  {
    const double own = time_workload (call, kind, workload, &task);
    const double cpu = time_workload (call, FROND_BACKEND_CPU, workload, &task);
    g_key_file_set_double (file, group, workloads[workload].name, own / MAX (cpu, 1e-12));
  }
  const gboolean measured = frond_task_ok (&task);
  g_clear_error (&task.error);
  return measured;
}

static gboolean
read_ratios (GKeyFile *file, const char *group, gboolean slower[FROND_N_WORKLOADS])
{
  for (FrondWorkload workload = 0; workload < FROND_N_WORKLOADS; workload++)
  {
    const double ratio = g_key_file_get_double (file, group, workloads[workload].name, NULL);
    if (!(ratio > 0))
      return FALSE;
    slower[workload] = ratio > 1;
  }
  return TRUE;
}

/* Returns FALSE if that is left to a later render. */
static gboolean
calibrate_slot (const FrondRenderCall *call, FrondBackendKind kind, struct FrondBackendSlot *slot)
{
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "frond", NULL);
  g_autofree char *path = g_build_filename (folder, "speeds.ini", NULL);
  g_autofree char *group =
      g_strdup_printf ("%s against %u x %s, Frond " FROND_VERSION, slot->backend->name,
                       g_get_num_processors (), slot->backend->host->name);
  for (char *c = group; *c; c++)
    if (!g_ascii_isprint (*c) || strchr ("[]", *c))
      *c = '_';
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL);
  if (read_ratios (file, group, slot->slower))
    return TRUE;
  memset (slot->slower, 0, sizeof slot->slower);
  if (call->options.draft)
    return FALSE;
  if (!measure_ratios (call, kind, file, group))
    return frond_task_ok (call->task);
  read_ratios (file, group, slot->slower);
  /* Where it cannot be kept, the next process measures again. */
  if (g_mkdir_with_parents (folder, 0700) == 0)
    g_key_file_save_to_file (file, path, NULL);
  return TRUE;
}

void
frond_calibrate (const FrondRenderCall *call, const FrondPlan *plan)
{
  if (call->options.backend != FROND_BACKEND_AUTO
      || g_strcmp0 (g_getenv ("FROND_SOFTWARE_GL"), "1") == 0)
    return;
  g_auto (FrondOffers) offers =
      frond_backends_offer (call->backends, plan, &call->options, call->task);
  for (guint i = 0; i + 1 < offers.count; i++)
  {
    struct FrondBackendSlot *slot = offers.slots[i];
    if (offers.offers[i].works && !offers.offers[i].last_resort && !slot->device
        && !slot->calibrated)
      slot->calibrated = calibrate_slot (call, offers.offers[i].kind, slot);
  }
}
