/* bench-warp PRESET cpu|gpu|mesh SIZE pass|multigrid|fixed|half|log8
 * Runs nonlinear feedback on sheets of SIZE. Prints the seconds that a pass or the whole takes; or
 * with a texel format, the mean relative error that rounding each pass to it leaves. */
#include "backends/cpu/cpu.h"
#include "backends/gl/open.h"
#include "engines/nonlinear/nonlinear.h"
#include "formats/presets.h"

#define VIEW 512
#define N_PASSES 6

static float
round_to_half (float value)
{
  float unit = MAX (exp2f (floorf (log2f (MAX (value, 1e-30F))) - 10), 0x1p-24F);
  return MIN (roundf (value / unit) * unit, 65504);
}

/* Lawlor's packing: 255 even steps of the logarithm, here over twenty doublings. */
static float
round_to_log8 (float value)
{
  return value < 0x1p-10F ? 0 : exp2f (MIN (roundf (log2f (value) * 12.75F) / 12.75F, 10));
}

static float (*round_texel) (float value);
static const FrondBackendOps *plain;

static void
settle_and_round (FrondWarper *warper, const FrondWarpUpdate *update, FrondTask *task)
{
  plain->warp_update (warper, update, task);
  g_autoptr (FrondImage) sheet = warper->backend->ops->warp_read_source (warper, G_MAXINT, task);
  for (gsize i = 0; i < frond_image_count (sheet); i++)
    for (int c = 0; c < 4; c++)
      sheet->pixels[i][c] = round_texel (sheet->pixels[i][c]);
  warper->backend->ops->warp_load (warper, sheet, task);
}

static double
compare_format (const FrondWarpDomain *domain, FrondEffort effort, FrondWarper *warper,
                FrondTask *task)
{
  double leak = 0, error = 0, count = 0;
  g_autoptr (FrondImage) exact = frond_nonlinear_run (domain, effort, warper, &leak, task);
  static FrondBackendOps rounding;
  plain = warper->backend->ops;
  rounding = *plain;
  rounding.warp_update = settle_and_round;
  warper->backend->ops = &rounding;
  g_autoptr (FrondImage) rounded = frond_nonlinear_run (domain, effort, warper, &leak, task);
  for (gsize i = 0; rounded && i < frond_image_count (exact); i++)
    if (exact->pixels[i][3] * VIEW * VIEW > 1e-3)
    {
      error += fabsf (rounded->pixels[i][3] / exact->pixels[i][3] - 1);
      count++;
    }
  return error / count;
}

static double
time_pass (const FrondWarpDomain *domain, int size, FrondWarper *warper, FrondTask *task)
{
  g_autoptr (GArray) warps = frond_warps_new (domain, FROND_WARPS_ITERATED, size);
  g_autoptr (FrondImage) sheet = frond_image_new (size, size, NULL);
  g_autoptr (GTimer) timer = g_timer_new ();
  warper->backend->ops->warp_load (warper, sheet, task);
  for (int pass = -1; pass < N_PASSES; pass++)
  {
    if (pass == 0)
      g_timer_start (timer);
    warper->backend->ops->warp_draw (
        warper,
        &(FrondWarpPass) { (FrondWarp *) warps->data, warps->len, size, size, TRUE, .scale = 1 },
        task);
    warper->backend->ops->warp_update (warper, &(FrondWarpUpdate) { { 1, 1, 1, 1 } }, task);
    frond_image_free (warper->backend->ops->warp_read_source (warper, 2, task));
  }
  return g_timer_elapsed (timer, NULL) / N_PASSES;
}

static double
measure (const char *what, const FrondWarpDomain *domain, int size, FrondWarper *warper,
         FrondTask *task)
{
  FrondEffort effort = frond_nonlinear_choose_effort (domain->plan, warper, task);
  effort.size = size;
  effort.first_size = g_str_equal (what, "fixed") ? size : effort.first_size;
  round_texel = g_str_equal (what, "half")   ? round_to_half
                : g_str_equal (what, "log8") ? round_to_log8
                                             : NULL;
  if (round_texel)
    return compare_format (domain, effort, warper, task);
  if (g_str_equal (what, "pass"))
    return time_pass (domain, size, warper, task);
  double leak = 0;
  g_autoptr (GTimer) timer = g_timer_new ();
  frond_image_free (frond_nonlinear_run (domain, effort, warper, &leak, task));
  return g_timer_elapsed (timer, NULL);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) entries = argc == 5 ? frond_load_built_in (argv[1], NULL) : NULL;
  const FrondScene *scene = entries ? ((FrondEntry *) entries->pdata[0])->scene : NULL;
  g_autoptr (FrondPlan) plan = scene ? frond_plan_new (scene, VIEW, VIEW, NULL) : NULL;
  if (!plan)
    return 2;
  FrondTask task = { g_get_num_processors (), (gsize) 1 << 31 };
  g_auto (FrondWarpDomain) domain = frond_warp_domain_new (
      plan, g_str_equal (argv[2], "mesh") ? FROND_MESHES_ALWAYS : FROND_MESHES_NEVER);

  g_autoptr (FrondBackend) backend = g_str_equal (argv[2], "cpu")
                                         ? frond_cpu_open (&task.error)
                                         : frond_gpu_open (NULL, &task.error);
  if (!backend)
    g_error ("%s", task.error->message);
  frond_backend_begin (backend, &task);
  FrondWarper *warper = backend->ops->warper_new (backend);
  g_print ("%g\n",
           measure (argv[4], &domain, (int) g_ascii_strtoll (argv[3], NULL, 10), warper, &task));
  warper->backend->ops->warper_free (warper);
  frond_backend_end (backend, &task);
  return task.error != NULL;
}
