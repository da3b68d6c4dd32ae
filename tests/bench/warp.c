/* bench-warp PRESET cpu|gpu|mesh SIZE pass|multigrid|fixed|half|log8
 * Runs nonlinear feedback on sheets of SIZE. Prints the seconds that a pass or the whole takes; or
 * with a texel format, the mean relative error that rounding each pass to it leaves. */
#include "cpu/warper.h"
#include "formats/presets.h"
#include "gpu/gpu.h"
#include "render/nonlinear.h"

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
static FrondWarper plain;

static void
settle_and_round (FrondWarper *warper, const FrondSettling *settling, FrondTask *task)
{
  plain.settle (warper, settling, task);
  g_autoptr (FrondImage) sheet = warper->read_source (warper, G_MAXINT, task);
  for (gsize i = 0; i < frond_image_count (sheet); i++)
    for (int c = 0; c < 4; c++)
      sheet->pixels[i][c] = round_texel (sheet->pixels[i][c]);
  warper->load (warper, sheet, task);
}

static double
compare_format (const FrondWarping *warping, FrondEffort effort, FrondWarper *warper,
                FrondTask *task)
{
  double leak = 0, error = 0, count = 0;
  g_autoptr (FrondImage) exact = frond_nonlinear_run (warping, effort, warper, &leak, task);
  plain = *warper;
  warper->settle = settle_and_round;
  g_autoptr (FrondImage) rounded = frond_nonlinear_run (warping, effort, warper, &leak, task);
  for (gsize i = 0; rounded && i < frond_image_count (exact); i++)
    if (exact->pixels[i][3] * VIEW * VIEW > 1e-3)
    {
      error += fabsf (rounded->pixels[i][3] / exact->pixels[i][3] - 1);
      count++;
    }
  return error / count;
}

static double
time_pass (const FrondWarping *warping, int size, FrondWarper *warper, FrondTask *task)
{
  g_autoptr (GArray) warps = frond_warps_new (warping, FROND_WARPS_ITERATED, size);
  g_autoptr (FrondImage) sheet = frond_image_new (size, size, NULL);
  g_autoptr (GTimer) timer = g_timer_new ();
  warper->load (warper, sheet, task);
  for (int pass = -1; pass < N_PASSES; pass++)
  {
    if (pass == 0)
      g_timer_start (timer);
    warper->draw (
        warper,
        &(FrondWarpPass) { (FrondWarp *) warps->data, warps->len, size, size, TRUE, .scale = 1 },
        task);
    warper->settle (warper, &(FrondSettling) { { 1, 1, 1, 1 } }, task);
    frond_image_free (warper->read_source (warper, 2, task));
  }
  return g_timer_elapsed (timer, NULL) / N_PASSES;
}

static double
measure (const char *what, const FrondWarping *warping, int size, FrondWarper *warper,
         FrondTask *task)
{
  FrondEffort effort = frond_nonlinear_choose_effort (warping->plan, warper, task);
  effort.size = size;
  effort.first_size = g_str_equal (what, "fixed") ? size : effort.first_size;
  round_texel = g_str_equal (what, "half")   ? round_to_half
                : g_str_equal (what, "log8") ? round_to_log8
                                             : NULL;
  if (round_texel)
    return compare_format (warping, effort, warper, task);
  if (g_str_equal (what, "pass"))
    return time_pass (warping, size, warper, task);
  double leak = 0;
  g_autoptr (GTimer) timer = g_timer_new ();
  frond_image_free (frond_nonlinear_run (warping, effort, warper, &leak, task));
  return g_timer_elapsed (timer, NULL);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) entries = argc == 5 ? frond_load_built_in (argv[1], NULL) : NULL;
  const FrondScene *scene = entries ? ((FrondEntry *) entries->pdata[0])->scene : NULL;
  FrondSurvey survey;
  if (!scene || !frond_survey (scene, &survey, NULL))
    return 2;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  FrondView view = frond_view_resolve (&scene->view, &survey, 1);
  FrondPlan plan = { system, &survey, frond_view_to_pixels (&view, VIEW, VIEW),
                     VIEW,   VIEW,    FROND_DEFAULT_QUALITY };
  FrondTask task = { g_get_num_processors (), (gsize) 1 << 31 };
  g_auto (FrondWarping) warping = frond_warping_new (
      &plan, g_str_equal (argv[2], "mesh") ? FROND_MESHES_ALWAYS : FROND_MESHES_NEVER);

  FrondGpu *gpu = g_str_equal (argv[2], "cpu") ? NULL : frond_gpu_new (&task.error);
  if (task.error || (gpu && !frond_gpu_begin (gpu, &task.error)))
    g_error ("%s", task.error->message);
  FrondWarper *warper =
      gpu ? frond_gpu_warper_new (gpu) : frond_cpu_warper_new (frond_cpu_kernels (NULL));
  g_print ("%g\n",
           measure (argv[4], &warping, (int) g_ascii_strtoll (argv[3], NULL, 10), warper, &task));
  warper->free (warper);
  return task.error != NULL;
}
