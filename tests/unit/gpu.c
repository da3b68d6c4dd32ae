/* The OpenGL back end through its own operations: what no picture of a whole render can show. */
#include <epoxy/gl.h>

#include "backends/gl/batch.h"
#include "backends/gl/open.h"
#include "develop/develop.h"
#include "engines/chaos/chaos.h"
#include "formats/load.h"
#include "formats/presets.h"

#define ALL ((FrondPixel) { 1, 1, 1, 1 })

typedef struct
{
  FrondBackend *gpu;
  const FrondBackendOps *ops;
  FrondScene *scene;
  FrondTask task;
} Fixture;

static FrondScene *
load (const char *preset)
{
  g_autoptr (GPtrArray) entries = frond_load_preset (preset, NULL);
  return frond_entries_pick (entries, NULL, NULL, NULL);
}

static void
set_up (Fixture *f, gconstpointer data)
{
  f->task = (FrondTask) { 1 };
  f->gpu = frond_gpu_open (NULL, &f->task.error);
  g_assert_no_error (f->task.error);
  f->ops = f->gpu->ops;
  f->scene = load ("peony");
  frond_backend_begin (f->gpu, &f->task);
}

static void
end_render (Fixture *f)
{
  frond_backend_end (f->gpu, &f->task);
  g_assert_no_error (f->task.error);
}

static void
tear_down (Fixture *f, gconstpointer data)
{
  end_render (f);
  frond_backend_unref (f->gpu);
  frond_scene_free (f->scene);
}

static FrondPlan *
make_plan (const FrondScene *scene, int width, int height, double quality)
{
  FrondPlan *plan = frond_plan_new (scene, width, height, NULL);
  plan->quality = quality;
  plan->density = plan->survey->density;
  return plan;
}

static FrondImage *
read_measure (Fixture *f, FrondAccumulator *accumulator)
{
  FrondImage *image = NULL;
  f->ops->accumulator_read (accumulator, ALL, &image, FALSE, &f->task);
  g_assert_no_error (f->task.error);
  return image;
}

static FrondImage *
play (Fixture *f, const FrondPlan *plan)
{
  FrondImage *image = frond_chaos_run (plan, f->gpu, 0, &f->task);
  g_assert_no_error (f->task.error);
  return image;
}

static void
assert_same (const FrondImage *a, const FrondImage *b)
{
  g_assert_cmpmem (a->pixels, frond_image_count (a) * sizeof (FrondPixel), b->pixels,
                   frond_image_count (b) * sizeof (FrondPixel));
}

/* The qualities stop within steps, on them, and on both sides of the second generation's start. */
static void
test_one_sequence (Fixture *f, gconstpointer data)
{
  static const double qualities[] = { 0.001, 0.3, 2, 2.5, 64, 1999.9, 2000, 2003.7, 2100 };
  g_autoptr (FrondPlan) whole = make_plan (f->scene, 32, 32, 2100);
  g_autoptr (FrondImage) wanted = play (f, whole);

  g_autoptr (FrondScene) other = load ("swirled-sierpinski");
  g_autoptr (FrondPlan) between = make_plan (other, 20, 10, 3);
  g_autoptr (FrondPlan) plan = make_plan (f->scene, 32, 32, 1);
  FrondAccumulator *accumulator = f->ops->accumulator_new (f->gpu, plan, 0, 0, &f->task);
  g_assert_true (accumulator->open_ended);
  g_assert_cmpfloat (accumulator->step, ==, 0);
  g_autoptr (FrondImage) found = NULL;
  for (gsize i = 0; i < G_N_ELEMENTS (qualities); i++)
  {
    f->ops->accumulate (accumulator, qualities[i], &f->task);
    end_render (f);
    frond_backend_begin (f->gpu, &f->task);
    frond_image_free (play (f, between));
    frond_image_free (found);
    found = read_measure (f, accumulator);
  }
  assert_same (found, wanted);
  f->ops->accumulator_free (accumulator);

  whole->seed++;
  whole->quality = plan->quality;
  g_autoptr (FrondImage) first = play (f, plan);
  g_autoptr (FrondImage) second = play (f, whole);
  g_assert_true (memcmp ((char *) first->pixels, (char *) second->pixels,
                         frond_image_count (first) * sizeof (FrondPixel))
                 != 0);
}

static FrondScene *
parse (const char *json)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) entries = frond_load_bytes (json, strlen (json), "test", &error);
  g_assert_no_error (error);
  return frond_entries_pick (entries, NULL, NULL, NULL);
}

static FrondPixel
add_up (const FrondImage *image, int first_column, int end_column)
{
  double sums[4] = { 0 };
  for (int y = 0; y < image->height; y++)
    for (int x = first_column; x < end_column; x++)
      for (int c = 0; c < 4; c++)
        sums[c] += frond_image_row (image, y)[x][c];
  return (FrondPixel) { (float) sums[0], (float) sums[1], (float) sums[2], (float) sums[3] };
}

/* Half of the points fall in one bin, and the rest are spread over a disc of bins that are seldom
 * or never drained. */
static void
test_draining (Fixture *f, gconstpointer data)
{
  g_autoptr (FrondScene) scene = parse ("{\"frond\": 1, \"coloring\": \"blend\", \"maps\": ["
                                        "{\"affine\": [0, 0, 0, 0, 0.3, 0.3], \"weight\": 1, "
                                        "\"color\": [1, 0.3, 0.7], \"color_speed\": 1},"
                                        "{\"affine\": [1, 0, 0, 1, 0, 0], \"weight\": 1, "
                                        "\"color\": [1, 0.3, 0.7], \"color_speed\": 1,"
                                        " \"variations\": {\"blur\": {\"weight\": 1}}}]}");
  g_autoptr (FrondPlan) plan = make_plan (scene, 64, 64, 500);
  plan->to_pixels = (FrondAffine) { 30, 0, 0, 30, 32, 32 };
  g_autoptr (FrondImage) measure = play (f, plan);
  const FrondPixel total = add_up (measure, 0, 64);
  g_assert_cmpfloat_with_epsilon (total[3], 1, 1e-6);
  g_assert_cmpfloat_with_epsilon (total[1], 0.3, 3e-4);
  g_assert_cmpfloat_with_epsilon (total[2], 0.7, 3e-4);
}

/* x becomes x / 1.25 + 1, from within [-1, 1]. So a point is short of 5 by 5 / 1.25^k after k
 * steps, give or take a fifth, and only the young ones are seen to be short at all. */
static void
test_haze (Fixture *f, gconstpointer data)
{
  g_autoptr (FrondScene) scene =
      parse ("{\"frond\": 1, \"tone\": {\"density\": \"flame\"}, \"maps\": ["
             "{\"affine\": [0.8, 0, 0, 0.8, 1, 0], \"variations\": {\"linear\": {\"weight\": 1},"
             " \"blur\": {\"weight\": 1e-9}}}]}");
  g_autoptr (FrondPlan) plan = make_plan (scene, 2, 1, 1);
  plan->n_pixels = 512 * 512;
  const double n_young = 32, edge = 5 - 5 * pow (0.8, FROND_FLAME_WARM_UP + n_young + 0.5);
  plan->to_pixels = (FrondAffine) { 1, 0, 0, 1, 1 - edge, 0.5 };
  FrondAccumulator *accumulator = f->ops->accumulator_new (f->gpu, plan, 0, 0, &f->task);
  for (int quality = 1; quality <= 4; quality *= 2)
  {
    f->ops->accumulate (accumulator, quality, &f->task);
    g_autoptr (FrondImage) measure = read_measure (f, accumulator);
    g_assert_cmpfloat_with_epsilon (measure->pixels[0][3] * FROND_FLAME_LIFE / n_young, 1, 0.05);
  }
  f->ops->accumulator_free (accumulator);
}

static void
test_tiles (Fixture *f, gconstpointer data)
{
  g_autoptr (FrondPlan) plan = make_plan (f->scene, 100, 70, 10);
  g_autoptr (FrondImage) whole = play (f, plan);
  f->gpu->max_size = 48;
  g_autoptr (FrondImage) tiled = play (f, plan);
  double difference = 0;
  for (gsize i = 0; i < frond_image_count (whole); i++)
    difference += fabsf (whole->pixels[i][3] - tiled->pixels[i][3]);
  /* A point on the very edge of a bin can be rounded the other way. */
  g_assert_cmpfloat (difference, <, 1e-4);
  g_assert_cmpfloat (add_up (tiled, 0, 100)[3], >, 0.5);
}

static int
count_textures (void)
{
  int count = 0;
  for (GLuint name = 1; name < 256; name++)
    count += glIsTexture (name);
  return count;
}

static void
test_freed_between_renders (Fixture *f, gconstpointer data)
{
  g_autoptr (FrondPlan) plan = make_plan (f->scene, 32, 32, 1);
  const int before = count_textures ();
  FrondAccumulator *accumulator = f->ops->accumulator_new (f->gpu, plan, 0, 0, &f->task);
  f->ops->accumulate (accumulator, 1, &f->task);
  g_assert_cmpint (count_textures (), >, before);
  end_render (f);
  f->ops->accumulator_free (accumulator);
  frond_backend_begin (f->gpu, &f->task);
  g_assert_cmpint (count_textures (), ==, before);
}

typedef struct
{
  const char *name;
  double quality;
  const char *tone;
} Development;

static const Development developments[] = {
  { "draft", 4, "\"estimator_radius\": 9" },
  { "many-hits", 300, "\"estimator_radius\": 12, \"highlight_power\": 1, \"brightness\": 30" },
  { "supersample-2", 20,
    "\"supersample\": 2, \"estimator_radius\": 6, \"estimator_minimum\": 1,"
    " \"estimator_curve\": 0.7, \"filter_shape\": \"mitchell\", \"filter\": 1" },
  { "supersample-3", 20,
    "\"supersample\": 3, \"estimator_radius\": 4, \"vibrancy\": 0.3,"
    " \"gamma\": 2.2, \"gamma_threshold\": 0.2" },
  { "no-estimator", 20, "\"estimator_radius\": 0, \"filter\": 0, \"gamma_threshold\": 0" },
  { "lanczos", 20,
    "\"supersample\": 3, \"estimator_radius\": 0, \"filter_shape\": \"lanczos3\","
    " \"filter\": 1.2, \"exposure\": -1" },
  { "box", 20,
    "\"supersample\": 2, \"estimator_radius\": 0, \"filter_shape\": \"box\", \"filter\": 2,"
    " \"brightness\": 90, \"gamma\": 1.5, \"highlight_power\": -0.4" },
};

static FrondTone
parse_tone (const char *members)
{
  g_autofree char *json =
      g_strdup_printf ("{\"frond\": 1, \"maps\": [{\"affine\": [0.5, 0, 0, 0.5, 0, 0]}],"
                       " \"tone\": {\"density\": \"flame\", %s}}",
                       members);
  g_autoptr (FrondScene) scene = parse (json);
  return scene->tone;
}

/* Returns the largest difference, as a share of the value where that is above 1. */
static float
compare_developments (Fixture *f, const FrondTone *tone, double quality, int max_size)
{
  g_autoptr (FrondPlan) plan = make_plan (f->scene, 53, 37, quality);
  /* Close enough that the flame passes every edge. */
  plan->to_pixels = frond_affine_compose ((FrondAffine) { 2, 0, 0, 2, -26, -18 }, plan->to_pixels);
  const FrondGrid grid = frond_develop_grid (tone);
  const FrondPlan fine = frond_plan_refine (plan, grid.fineness, grid.fineness * grid.margin);
  FrondAccumulator *accumulator = f->ops->accumulator_new (f->gpu, &fine, 0, 0, &f->task);
  g_assert_true (accumulator->can_develop);
  f->ops->accumulate (accumulator, quality, &f->task);
  g_autoptr (FrondImage) before = read_measure (f, accumulator);
  f->gpu->max_size = max_size;
  g_autoptr (FrondImage) found =
      f->ops->accumulator_develop (accumulator, plan, grid, tone, &f->task);
  g_autoptr (FrondImage) measure = read_measure (f, accumulator);
  f->ops->accumulator_free (accumulator);
  assert_same (before, measure);

  g_autoptr (FrondImage) wanted =
      frond_develop_flame (measure, plan, grid, tone, frond_cpu_kernels_or_best (), &f->task);
  g_assert_cmpfloat (add_up (wanted, 0, wanted->width)[0], >, 20);
  float worst = 0;
  for (gsize i = 0; i < frond_image_count (wanted); i++)
    for (int c = 0; c < 4; c++)
    {
      g_assert_true (isfinite (found->pixels[i][c]));
      const float value = wanted->pixels[i][c];
      worst = fmaxf (worst, fabsf (found->pixels[i][c] - value) / MAX (value, 1));
    }
  return worst;
}

static void
test_develop (Fixture *f, gconstpointer data)
{
  const Development *development = data;
  const FrondTone tone = parse_tone (development->tone);
  const float worst = compare_developments (f, &tone, development->quality, f->gpu->max_size);
  g_test_message ("largest difference: %g", worst);
  /* None at all would mean that the CPU had made both. */
  g_assert_cmpfloat (worst, >, 0);
  g_assert_cmpfloat (worst, <, 1e-4);
}

static void
test_develop_with_too_many_stamps (Fixture *f, gconstpointer data)
{
  const FrondTone tone = parse_tone ("\"estimator_radius\": 30");
  g_assert_cmpfloat (compare_developments (f, &tone, 4, 16), ==, 0);
}

static PFNGLLINKPROGRAMPROC real_link;
static int links;

static void
counted_link (GLuint program)
{
  links++;
  real_link (program);
}

static void
count_links (void)
{
  real_link = epoxy_glLinkProgram;
  epoxy_glLinkProgram = counted_link;
  links = 0;
}

/* Returns how many programs it took to be ready for the scene with one more variation. */
static int
prepare_variant (Fixture *f, int number)
{
  g_autoptr (FrondScene) scene = load ("peony");
  frond_map_add_variation (scene->maps + 1, frond_variation_find ("julian") + number);
  g_autoptr (FrondPlan) plan = make_plan (scene, 8, 8, 1);
  const int before = links;
  f->ops->is_ready (f->gpu, plan);
  return links - before;
}

static void
test_the_last_programs_are_kept (Fixture *f, gconstpointer data)
{
  const int n_kept = 16;
  end_render (f);
  count_links ();
  for (int i = 0; i < n_kept; i++)
    g_assert_cmpint (prepare_variant (f, i), ==, 1);
  g_assert_cmpint (prepare_variant (f, 0), ==, 0);
  g_assert_cmpint (prepare_variant (f, n_kept), ==, 1);
  g_assert_cmpint (prepare_variant (f, 0), ==, 0);
  g_assert_cmpint (prepare_variant (f, 2), ==, 0);
  g_assert_cmpint (prepare_variant (f, 1), ==, 1);
  epoxy_glLinkProgram = real_link;
  frond_backend_begin (f->gpu, &f->task);
}

static PFNGLGETPROGRAMIVPROC real_get_program;
static int polls_until_compiled, waits;

static void
ask_slow_compiler (GLuint program, GLenum name, GLint *value)
{
  real_get_program (program, name, value);
  if (name == GL_COMPLETION_STATUS_ARB)
    *value = polls_until_compiled-- <= 0;
  else
    waits++;
}

static void
test_compiling_in_the_background (Fixture *f, gconstpointer data)
{
  g_autoptr (FrondPlan) plan = make_plan (f->scene, 8, 8, 1);
  end_render (f);
  count_links ();
  real_get_program = epoxy_glGetProgramiv;
  epoxy_glGetProgramiv = ask_slow_compiler;
  polls_until_compiled = 2;
  waits = 0;
  g_assert_false (f->ops->is_ready (f->gpu, plan));
  g_assert_false (f->ops->is_ready (f->gpu, plan));
  g_assert_true (f->ops->is_ready (f->gpu, plan));
  g_assert_cmpint (waits, ==, 0);
  frond_backend_begin (f->gpu, &f->task);
  g_autoptr (FrondImage) measure = play (f, plan);
  g_assert_cmpfloat (add_up (measure, 0, 8)[3], >, 0.5);
  g_assert_cmpint (links, ==, 1);
  epoxy_glGetProgramiv = real_get_program;
  epoxy_glLinkProgram = real_link;
}

static void
test_no_background_compiler (void)
{
  if (!g_test_subprocess ())
  {
    g_setenv ("MESA_EXTENSION_OVERRIDE",
              "-GL_KHR_parallel_shader_compile -GL_ARB_parallel_shader_compile", TRUE);
    g_test_trap_subprocess (NULL, 0, 0);
    g_unsetenv ("MESA_EXTENSION_OVERRIDE");
    g_test_trap_assert_passed ();
    return;
  }
  Fixture f;
  set_up (&f, NULL);
  g_autoptr (FrondPlan) plan = make_plan (f.scene, 8, 8, 1);
  end_render (&f);
  count_links ();
  g_assert_true (f.ops->is_ready (f.gpu, plan));
  g_assert_cmpint (links, ==, 0);
  frond_backend_begin (f.gpu, &f.task);
  tear_down (&f, NULL);
}

/* Returns the seconds that a batch takes in the end, on a GPU that does @rate in a second. */
static double
settle_pace (FrondPace *pace, double rate)
{
  for (int i = 0; i < 30; i++)
  {
    const double before = pace->budget;
    frond_pace_learn (pace, before, before / rate);
    g_assert_cmpfloat (pace->budget, <=, 2 * before);
  }
  return pace->budget / rate;
}

static void
test_pace (void)
{
  FrondPace pace = frond_pace_start (1e3, 1e8);
  g_assert_cmpfloat (pace.budget, ==, 1e3);
  g_assert_cmpfloat_with_epsilon (settle_pace (&pace, 1e9), 0.03, 0.02);
  /* One slow batch is enough. */
  frond_pace_learn (&pace, pace.budget, pace.budget / 1e6);
  g_assert_cmpfloat_with_epsilon (pace.budget / 1e6, 0.03, 0.02);
  settle_pace (&pace, 1e15);
  g_assert_cmpfloat (pace.budget, ==, 1e8);
  settle_pace (&pace, 1);
  g_assert_cmpfloat (pace.budget, ==, 1e3);
}

static void
add (const char *path, void (*test) (Fixture *, gconstpointer), gconstpointer data)
{
  g_test_add (path, Fixture, data, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add ("/gpu/one-sequence", test_one_sequence, NULL);
  add ("/gpu/draining", test_draining, NULL);
  add ("/gpu/haze", test_haze, NULL);
  add ("/gpu/tiles", test_tiles, NULL);
  add ("/gpu/freed-between-renders", test_freed_between_renders, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (developments); i++)
  {
    g_autofree char *path = g_strconcat ("/gpu/develop/", developments[i].name, NULL);
    add (path, test_develop, &developments[i]);
  }
  add ("/gpu/develop/too-many-stamps", test_develop_with_too_many_stamps, NULL);
  add ("/gpu/last-programs-are-kept", test_the_last_programs_are_kept, NULL);
  add ("/gpu/compiling-in-the-background", test_compiling_in_the_background, NULL);
  g_test_add_func ("/gpu/no-background-compiler", test_no_background_compiler);
  g_test_add_func ("/gpu/pace", test_pace);
  return g_test_run ();
}
